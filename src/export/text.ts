/** Users' text, made safe for each place that it is written to. */
import type { Plan } from '../plan/plan.ts';

export function htmlText(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** One line that can end neither a comment of either kind nor a script element. */
export function commentText(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/\*(?=\/)|\/(?=\*)|<(?=[/!])/g, '$& ')
    .replaceAll('\\', '|')
    .trim();
}

/** Comment lines with the graph's name, and the authors and licences of code that it holds. */
export function planComment({ name, credits = [] }: Plan): string {
  return [`${name}, exported from Tidewire.`, ...credits]
    .map((line) => `// ${commentText(line)}`)
    .join('\n');
}

export function markdownText(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\\`*_[\]<>|&#]/g, '\\$&');
}

/** JSON that is also safe inside a script element. */
export function jsonText(value: unknown, indent?: number): string {
  return JSON.stringify(value, null, indent).replaceAll('<', '\\u003c');
}

/** Keeps `</script` and `<!--` in strings, comments and patterns from ending the element. */
export function scriptText(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, '\\x3c');
}

/** A template literal, which keeps a shader's lines readable. */
export function templateLiteral(text: string): string {
  return `\`${scriptText(text.replace(/[\\`]|\$(?=\{)/g, '\\$&'))}\``;
}

function asciiWords(text: string): string[] {
  return (
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

/** Windows takes these for devices, whatever ending follows. */
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** Kebab-case ASCII that every file system accepts. */
export function fileStem(text: string, fallback = 'shader'): string {
  const stem = asciiWords(text).join('-').slice(0, 60).replace(/-$/, '') || fallback;
  return DEVICE.test(stem) ? `${stem}-${fallback}` : stem;
}

/** The file of a plan's pass, texture or geometry. No id has an underscore, so none can clash. */
export function fileOfId(id: string, ending: string): string {
  return `${id}${DEVICE.test(id) ? '_' : ''}.${ending}`;
}

/** `risograph ocean` → `RisographOcean`. It may start with a digit, so put a word before it. */
export function pascalCase(text: string): string {
  return fileStem(text).replace(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase());
}
