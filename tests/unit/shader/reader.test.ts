import fc from 'fast-check';
import { expect, test } from 'vitest';
import { library } from '../../../src/library/library.ts';
import { templates } from '../../../src/library/templates.ts';
import { printReadable } from '../../../src/shader/print/readable.ts';
import { ReadFault } from '../../../src/shader/read/cursor.ts';
import { libraryDeclaration } from '../../../src/shader/read/library.ts';
import { readModule } from '../../../src/shader/read/read.ts';
import { planOf } from '../../support/graphs.ts';
import { mainText, moduleOf } from '../../support/optimiser.ts';
import { runs } from '../../support/random-graph.ts';

test('every file of the library is read as what it is named after', () => {
  const names = [...library.glsl.keys()];
  expect(names.map((name) => libraryDeclaration(library.glsl, name).name)).toEqual(names);
});

test.each([
  'y = x - (t - x) / (x * t) - -(-t);',
  'y = (x > t ? x : t) > 0.0 ? -1.0 : x < t ? 1.0 : 2.0;',
  'int i = 1; int j = i++ + --i; y = float((i << 2) | (j & 3));',
  'if (x > t) { y = x; } else if (x < t) { y = t; } else { discard; }',
  'float a[2] = float[](x, t); for (int i = 0, j = 1; i < j; i++, j--) y *= a[i];',
  'y = (tint * x).w + (-tint).x;',
])('%s is printed as it was written', (code) => {
  expect(mainText(moduleOf(code))).toBe(code);
});

test('a variable that hides another gets a name of its own', () => {
  expect(mainText(moduleOf('float a = x; { float a = a * t; y = a; } y += a;'))).toBe(
    'float a = x; float a2 = a * t; y = a2; y += a;',
  );
});

/** The line of the fault, or nothing if the text is read. Anything else is thrown on. */
function faultIn(source) {
  try {
    printReadable(readModule({ source }));
    return undefined;
  } catch (fault) {
    if (!(fault instanceof ReadFault)) throw fault;
    return { line: fault.token.line, message: fault.message };
  }
}

test.each(
  [
    ['float a = b;', '"b" is not declared.'],
    ['vec2 a; a.z = 1.0;', 'A vec2 has no "z".'],
    ['float a = 1.0 +;', 'Expected a value, but found ";".'],
    ['float a[999999999];', 'An array needs a constant length, and at most 65536 numbers.'],
    [`float a = ${'('.repeat(50_000)}1.0;`, 'The code is nested too deeply.'],
    [`float a = 1.0${' + 1.0'.repeat(50_000)};`, 'The code is nested too deeply.'],
    [`vec2 a; a${'.xy'.repeat(50_000)};`, 'The code is nested too deeply.'],
    ['{'.repeat(50_000), 'The code is nested too deeply.'],
    ['if (true) '.repeat(50_000), 'The code is nested too deeply.'],
  ].map(([code, message]) => ({ code, message })),
)('$message is placed', ({ code, message }) => {
  expect(faultIn(`void main() {\n${code}\n}`)).toEqual({ line: 2, message });
});

test('a damaged shader gives a tree or a placed error', () => {
  const shaders = planOf(templates.get('toon-water')).passes.map(({ vertex }) => vertex.source);
  const damage = fc.noBias(
    fc.record({ at: fc.nat(), cut: fc.nat(3), from: fc.nat(), copied: fc.nat(3) }),
  );
  let trees = 0;
  const property = fc.property(
    fc.constantFrom(...shaders),
    fc.array(damage, { minLength: 1, maxLength: 2 }),
    (source, changes) => {
      const words = source.match(/[\w.]+|\s+|[^]/g);
      for (const { at, cut, from, copied } of changes)
        words.splice(at % words.length, cut, ...words.slice(from % words.length).slice(0, copied));
      const text = words.join('');
      const fault = faultIn(text);
      if (fault) expect(fault.line).toBeLessThanOrEqual(text.split('\n').length);
      else trees++;
    },
  );
  fc.assert(property, runs(1000));
  expect(trees).toBeGreaterThan(50);
});
