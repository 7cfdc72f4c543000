import { LINE_WIDTH } from './expression.ts';

/** A comment, broken between words to fit. An empty one is a blank line. */
export function commentLines(text: string, indent: string): string[] {
  if (!text) return [''];
  const room = Math.max(LINE_WIDTH - indent.length - 3, 40);
  if (text.length <= room) return [`${indent}// ${text}`];
  const lines: string[] = [];
  let rest = text;
  for (let end; rest.length > room && (end = rest.lastIndexOf(' ', room)) > 0;) {
    lines.push(rest.slice(0, end));
    rest = rest.slice(end + 1);
  }
  return [...lines, rest].map((line) => `${indent}// ${line}`);
}

/** The lines of code with a comment at their end, or above them if there is no room. */
export function withNote(lines: readonly string[], note: string | undefined): readonly string[] {
  if (!note) return lines;
  const last = `${lines.at(-1)} // ${note}`;
  if (last.length <= LINE_WIDTH) return [...lines.slice(0, -1), last];
  return [...commentLines(note, /^ */.exec(last)?.[0] ?? ''), ...lines];
}
