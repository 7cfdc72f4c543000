/** Seeded damage to a text, for fast-check. */
import fc from 'fast-check';

const ODD = [
  '',
  'null',
  '[]',
  '{}',
  '""',
  '-1',
  '1e999',
  '/*',
  '\\',
  '\0',
  '#',
  '\n#if',
  '\n#define',
  '\n#include <common>\n',
  '\n#endif\n',
  '##',
  '$uv',
  'struct',
  'uniform',
  'void',
  '__proto__',
  'constructor',
  ...'(){}[]",;',
];

/** Each swaps a word or sign for an odd one, or for another from the same text. */
export const swaps = fc.noBias(
  fc.array(fc.tuple(fc.nat(), fc.oneof(fc.constantFrom(...ODD), fc.nat())), {
    minLength: 1,
    maxLength: 3,
  }),
);

export function mutated(text, changes) {
  const pieces = text.match(/\s*(\w+|\S)/g);
  for (const [at, by] of changes)
    pieces[at % pieces.length] = typeof by === 'string' ? by : pieces[by % pieces.length];
  return pieces.join('');
}
