/** `#include "file"`, as glslViewer and shader bundlers have it. */
import { tokenize } from '../language/tokens.ts';

const INCLUDE = /^[ \t]*#[ \t]*(?:pragma[ \t]+)?include[ \t]*"([^"\n]+)"[ \t]*;?/gm;
const MAX_FILES = 500;

function joined(folder: readonly string[], path: string): string[] {
  const steps = [...folder];
  for (const step of path.split(/[/\\]/)) {
    if (step === '..' && (steps.at(-1) ?? '..') !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps;
}

/** Each file takes the place of its first include. A line whose file is missing stays, to be reported. */
export function withIncludes(code: string, read: (path: string) => string | undefined): string {
  const done = new Set<string>();
  const expand = (text: string, folder: readonly string[]): string => {
    if (!text.includes('include')) return text;
    const hashes = tokenize({ text }).filter((token) => token.text === '#');
    const outsideComments = new Set(hashes.map(({ offset }) => offset));
    return text.replace(INCLUDE, (line, path: string, offset: number) => {
      if (!outsideComments.has(offset + line.indexOf('#'))) return line;
      const steps = joined(folder, path);
      const file = steps.join('/');
      if (done.has(file)) return '';
      const content = done.size < MAX_FILES ? read(file) : undefined;
      if (content === undefined) return line.replace(/pragma[ \t]+/, '');
      done.add(file);
      return `${expand(content, steps.slice(0, -1))}\n`;
    });
  };
  return expand(code, []);
}
