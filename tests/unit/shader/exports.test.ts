/** What a reviewer would mark in the templates' exports. */
import { describe, expect, test } from 'vitest';
import { templates } from '../../../src/library/templates.ts';
import { printCompact } from '../../../src/shader/print/compact.ts';
import { printReadable } from '../../../src/shader/print/readable.ts';
import { readModule } from '../../../src/shader/read/read.ts';
import { glslangErrors } from '../../support/glslang.ts';
import { from, graph, node, planOf } from '../../support/graphs.ts';

const NUMBER = String.raw`(?<![\w.])\d+\.\d+(?![\w.])`;
const LITTER = {
  'adds zero': / [-+] 0\.0(?![\w.])/,
  'multiplies by one or zero': / [*/] [01]\.0(?![\w.])|(?<![\w.]|\/ )[01]\.0 \* /,
  'computes with two numbers': RegExp(
    `(?<![*/-] )${NUMBER} [*/] ${NUMBER}|[(=,] ?${NUMBER} [-+] ${NUMBER}[,;)]`,
  ),
  'calls a function on numbers alone': RegExp(
    String.raw`\b(?![biu]?(vec|mat)\d)[a-z]\w*\((-?${NUMBER}(, )?)+\)`,
  ),
  'has two signs in a row': /[-+] -\d/,
  'undoes its own work':
    /premultiply\(unpremultiply|encodeColor\(decodeColor|linearToSrgb\(srgbToLinear/,
  'guards twice':
    /\b(clamp|finite|abs|safeNormalize)\(\1\(|clamp\(smoothstep\([^()]*\), 0\.0, 1\.0\)/,
};

const hasDoubledWord = (name) =>
  name
    .split(/(?=[A-Z][a-z])|_/)
    .some(
      (word, at, words) => word.length > 2 && word.toLowerCase() === words[at - 1]?.toLowerCase(),
    );

/** Found by patterns, so that it shares no judgement with the optimiser. */
function litterIn(source) {
  const code = source.replace(/\/\/.*/g, '');
  const found = Object.entries(LITTER).flatMap(([kind, pattern]) => {
    const line = code.split('\n').find((each) => pattern.test(each));
    return line ? `${kind}: ${line.trim()}` : [];
  });
  found.push(...new Set(code.match(/\w+/g).filter(hasDoubledWord)));
  found.push(...source.split('\n').filter((line) => line.length > 100));
  for (const [body] of code.matchAll(/^\w.*\{\n[^]*?^\}$/gm)) {
    for (const [line, name, value] of body.matchAll(/^ +\w+ (\w+) = (.*)/gm)) {
      const isChanged = (variable) =>
        RegExp(String.raw`\b${variable}(\.\w+)? ?([-+*/&|]?= |\+\+)`).test(
          body.replace(RegExp(String.raw`\w+ ${variable} = `), ''),
        );
      if (body.split(RegExp(String.raw`\b${name}\b`)).length < 3)
        found.push(`is never read: ${line}`);
      const [, other] = /^([a-zA-Z]\w*)(\.\w+)*;/.exec(value) ?? [];
      if (other && !isChanged(name) && !isChanged(other)) found.push(`only renames: ${line}`);
    }
  }
  return found;
}

test('the search for litter finds each kind', () => {
  const lines = [
    'float a = x - 0.0;',
    'float b = 1.0 * (a + x);',
    'float c = (0.5 + 0.25) * b;',
    'vec2 d = heading(radians(60.0)) * c + -2.0;',
    'vec4 depthDepth = premultiply(unpremultiply(finite(finite(d.xyxy))));',
    'vec4 copy = depthDepth;',
    'float unread = sin(a);',
    `fragColor = copy${' + copy'.repeat(20)};`,
  ];
  expect(litterIn(`void main() {\n  ${lines.join('\n  ')}\n}\n`)).toHaveLength(
    Object.keys(LITTER).length + 4,
  );
});

describe.each([...templates])('%s', (_, doc) => {
  const shaders = () => planOf(doc).passes.flatMap(({ vertex, fragment }) => [vertex, fragment]);

  test('has no litter', () => {
    expect(shaders().flatMap(({ source }) => litterIn(source))).toEqual([]);
  });

  test('is printed the same after it is read back', () => {
    for (const shader of shaders().filter(({ source }) => source.includes('precision')))
      expect(printReadable(readModule(shader)).source).toBe(shader.source);
  });

  test('is under half as long when compact, and still compiles', () => {
    const { pieces, shaders: lists } = printCompact(shaders().map(readModule));
    const files = lists.map((list, index) => ({
      name: `${index}.${index % 2 ? 'frag' : 'vert'}`,
      content: list.map((piece) => pieces[piece]).join(''),
    }));
    expect(glslangErrors(files)).toBe('');
    expect(pieces.join('').length).toBeLessThan(
      shaders()
        .map(({ source }) => source)
        .join('').length / 2,
    );
    expect(pieces.filter((piece) => piece.includes('65504.,65504.')).length).toBeLessThanOrEqual(1);
  });
});

test('first-steps is at most 140 lines', () => {
  const { passes } = planOf(templates.get('first-steps'));
  expect(passes).toHaveLength(1);
  expect(passes[0].fragment.source.trimEnd().split('\n').length).toBeLessThanOrEqual(140);
});

test('fBm without drift reads no time, and so is drawn once', () => {
  const blurred = (drift) =>
    planOf(
      graph({
        noise: node('fbm', { drift }),
        soft: node('kawase-round', { source: from('noise') }),
      }),
    ).passes[0];
  expect([blurred(0).uniforms.uTime, blurred(0).still]).toEqual([undefined, true]);
  expect([blurred(0.1).uniforms.uTime, blurred(0.1).still]).toEqual([{ kind: 'frame' }, undefined]);
});

test("users' GLSL keeps its text and its lines, also when it is read back", () => {
  const code = 'float f(vec2 uv) {\n  float same = 1.0*uv.x - 0.0; // mine\n  return same;\n}';
  const [{ fragment }] = planOf(graph({ mine: node('glsl', { code }) })).passes;
  const line = fragment.source.split('\n').indexOf(code.split('\n')[1]) + 1;
  const span = fragment.spans.find(({ from: first, to }) => first <= line && line <= to);
  expect(span.code.line + line - span.from).toBe(2);
  expect(printReadable(readModule(fragment)).source).toBe(fragment.source);
});
