/** GLSL as a list of top-level declarations, with their comments and layout kept. */

export interface Declaration {
  name: string;
  /** All that it declares, `name` first. */
  names: string[];
  kind: 'interface' | 'variable' | 'constant' | 'struct' | 'function';
  /** With the comments before it. */
  text: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|\d[\w.]*|(\.\s*)?([A-Za-z_]\w*)/g;

export function withoutComments(code: string): string {
  return code.replace(COMMENT, (comment) => comment.replace(/./g, ' '));
}

/** Replaces identifiers, leaving comments and numbers alone. A member is one that follows a dot. */
export function mapIdentifiers(
  code: string,
  replace: (name: string, isMember: boolean) => string | undefined,
): string {
  return code.replace(TOKEN, (token, dot?: string, name?: string) =>
    name ? (dot ?? '') + (replace(name, dot !== undefined) ?? name) : token,
  );
}

export function substitute(code: string, replacements: ReadonlyMap<string, string>): string {
  return mapIdentifiers(code, (name, isMember) => (isMember ? undefined : replacements.get(name)));
}

export function identifiersIn(code: string): Set<string> {
  const names = new Set<string>();
  mapIdentifiers(code, (name, isMember) => void (isMember || names.add(name)));
  return names;
}

/** The code without what is inside its brackets: `float a = f(), b;`. */
function outline(code: string): string {
  let depth = 0;
  return code.replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (part) => {
    if (')]}'.includes(part)) return --depth > 0 || part === ']' ? '' : part;
    if ('([{'.includes(part)) return depth++ > 0 || part === '[' ? '' : part;
    return depth > 0 ? '' : part;
  });
}

function kindOf(code: string): Declaration['kind'] {
  if (/^(uniform|in|out|flat)\b/.test(code)) return 'interface';
  if (/^const\b/.test(code)) return 'constant';
  if (/^struct\b/.test(code)) return 'struct';
  return /^[^=]*\(/.test(code) ? 'function' : 'variable';
}

function classify(text: string): Declaration {
  const code = outline(withoutComments(text)).trim();
  const names = code.split(/[,}]/).flatMap((part) => /(\w+)\s*([(={;]|$)/.exec(part)?.[1] ?? []);
  return { name: names[0] ?? '', names, kind: kindOf(code), text };
}

/** A function's prototype and overloads stay in one piece, with whatever stands between them. */
function append(declarations: Declaration[], next: Declaration): void {
  const earlier = declarations.findIndex(({ names }) => names.includes(next.name));
  const parts = [...(earlier < 0 ? [] : declarations.splice(earlier)), next];
  const names = [...new Set([next.name, ...parts.flatMap((part) => part.names)])];
  declarations.push({ ...next, names, text: printDeclarations(parts) });
}

/** Leaves out the heading: `#version`, the comment after it and the precisions. */
export function declarationsOf(source: string): Declaration[] {
  const body = source.replace(/^#version.*\n(\/\/.*\n)*(precision .*\n)*/, '');
  const lines = body.split('\n');
  const declarations: Declaration[] = [];
  let [start, depth] = [0, 0];
  withoutComments(body)
    .split('\n')
    .forEach((code, index) => {
      depth += code.split('{').length - code.split('}').length;
      if (depth > 0 || !/[;}]\s*$/.test(code)) return;
      const next = classify(
        lines
          .slice(start, index + 1)
          .join('\n')
          .trim(),
      );
      append(declarations, next);
      start = index + 1;
    });
  return declarations;
}

/** One-line declarations of a kind stay together, and all else is set apart by a blank line. */
export function printDeclarations(declarations: readonly Declaration[]): string {
  const isShort = ({ text }: Declaration): boolean => !text.includes('\n');
  return declarations
    .map((declaration, index) => {
      const before = declarations[index - 1];
      if (!before) return declaration.text;
      const isRun = before.kind === declaration.kind && isShort(before) && isShort(declaration);
      return (isRun ? '\n' : '\n\n') + declaration.text;
    })
    .join('');
}

/** Joins parts of a file with blank lines, leaving out the empty ones. */
export function sections(...parts: (string | false | undefined)[]): string {
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
