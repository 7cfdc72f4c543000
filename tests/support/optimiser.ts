import { library } from '../../src/library/library.ts';
import { tokenize } from '../../src/language/tokens.ts';
import { chosen } from '../../src/shader/optimise/optimisations.ts';
import { Optimiser } from '../../src/shader/optimise/optimiser.ts';
import { printReadable } from '../../src/shader/print/readable.ts';
import { libraryDeclaration } from '../../src/shader/read/library.ts';
import { readDeclarations } from '../../src/shader/read/read.ts';
import { calleesOf } from '../../src/shader/tree/walk.ts';

const INTERFACE = `uniform float t; uniform vec4 tint; uniform sampler2D picture;
in vec2 vUv; in float x; out vec4 color; out float y;`;

/** A shader with the library at hand. `code` is the inside of `main`, and `before` has functions. */
export function moduleOf(code, before = '') {
  const lookUp = (name) => libraryDeclaration(library.glsl, name);
  const text = `${INTERFACE}\n${before}\nvoid main() {\n${code}\n}`;
  const own = readDeclarations(tokenize({ text }), { lookUp }).filter(({ is }) => is === 'routine');
  const routines = new Map(own.map((routine) => [routine.key, routine]));
  for (const routine of routines.values())
    for (const key of calleesOf(routine))
      if (!routines.has(key) && lookUp(key)) routines.set(key, lookUp(key));
  return { heading: [], routines };
}

export const optimiserOf = (module, names) =>
  new Optimiser(module, { enabled: chosen((name) => names.includes(name)) });

/** The inside of `main` on one line, without comments. */
export function mainText(module) {
  const { source } = printReadable(module);
  const inside = source.slice(source.indexOf('void main() {') + 13, source.lastIndexOf('}'));
  return inside
    .replace(/\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** `main` after only the named optimisations. */
export const optimised = (names, code, before) =>
  mainText(optimiserOf(moduleOf(code, before), names.split(' ')).run());
