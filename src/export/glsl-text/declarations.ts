/** GLSL as a list of top-level declarations, with their comments and layout kept. */

export interface Declaration {
  name: string;
  kind: 'interface' | 'variable' | 'constant' | 'struct' | 'function';
  /** With the comments before it. The overloads of a function are one declaration. */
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

function classify(text: string): Declaration {
  const code = withoutComments(text)
    .replace(/\[[^\]]*\]/g, '')
    .trim();
  const [, name = '', next] = /(\w+)\s*([(={;])/.exec(code) ?? [];
  if (/^(uniform|in|out)\b/.test(code)) return { name, kind: 'interface', text };
  if (/^const\b/.test(code)) return { name, kind: 'constant', text };
  return { name, kind: next === '(' ? 'function' : next === '{' ? 'struct' : 'variable', text };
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
      const overloaded = declarations.find(({ name }) => name === next.name);
      if (overloaded) overloaded.text += `\n\n${next.text}`;
      else declarations.push(next);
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
