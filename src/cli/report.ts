import type { Diagnostic } from '../graph/diagnostic.ts';

/** Ids and labels are users' text, and must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** `file:line:column: severity: node "id", port "name": cause`, which editors can follow. */
export function describe(source: string, diagnostic: Diagnostic): string {
  const { severity, message, path, port, line, column, code } = diagnostic;
  // A line with no column is one of a node's own code, and the message has it.
  const place = column === undefined ? source : `${source}:${line}:${column}`;
  const node = path?.length ? `node ${JSON.stringify(path.join('/'))}` : '';
  const subject = [node, port && `port ${JSON.stringify(port)}`].filter(Boolean).join(', ');
  return `${[place, severity, subject, message].filter(Boolean).join(': ')} [${code}]`;
}

/** Remarks go to standard error, so that standard output holds only the result. */
export function remark(text: string): void {
  console.error(printable(text));
}

/** A line that rewrites itself on a terminal. In a log, it is a line every few seconds. */
export function progressLine(): { update(text: string): void; end(): void } {
  const { stderr } = process;
  const interval = stderr.isTTY ? 100 : 5000;
  let shownAt = performance.now();
  return {
    update(text) {
      if (performance.now() - shownAt < interval) return;
      shownAt = performance.now();
      stderr.write(stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
    },
    end() {
      if (stderr.isTTY) stderr.write('\r\x1b[K');
    },
  };
}
