/** The files of `glsl-lib`, each read once. */
import { tokenize } from '../../language/tokens.ts';
import type { Declaration } from '../tree/tree.ts';
import { readDeclarations } from './read.ts';

type Files = ReadonlyMap<string, string>;

const libraries = new WeakMap<Files, Map<string, Declaration>>();

export function libraryDeclaration(files: Files, name: string): Declaration | undefined {
  const text = files.get(name);
  if (text === undefined) return undefined;
  const known = libraries.get(files) ?? new Map<string, Declaration>();
  if (known.has(name)) return known.get(name);
  libraries.set(files, known);
  const [declaration] = readDeclarations(tokenize({ text }), {
    lookUp: (other) => (other === name ? undefined : libraryDeclaration(files, other)),
  }) as [Declaration];
  if (declaration.is === 'routine') declaration.isLibrary = true;
  known.set(name, declaration);
  return declaration;
}
