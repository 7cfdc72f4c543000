import { expect, test } from 'vitest';
import {
  expectExportsToMatch,
  exported,
  TAKE,
  testPicture,
  viewport,
  withInput,
} from '../../support/export-match.ts';
import { awkwardNames } from '../../support/exports.ts';
import { from, graph, node } from '../../support/graphs.ts';

const FLAT_HOSTS = ['glsl', 'shadertoy', 'isf'];

/** Colours that move quickly, so that a frame's delay shows. */
const MOVING = {
  uv: node('uv'),
  time: node('time'),
  fast: node('multiply', { a: from('time'), b: 13 }),
  phase: node('add', { a: from('uv'), b: from('fast') }),
  saw: node('fraction', { value: from('phase') }),
  moving: node('blend', { base: from('saw'), top: '#8040c0', mode: 'normal', opacity: 0.2 }),
};
const mixed = (base, top) =>
  node('blend', { base: from(base), top: from(top), mode: 'normal', opacity: 0.5 });

async function expectHeld(doc, { shown = doc, take = TAKE, ...rest } = {}) {
  expect(await expectExportsToMatch(doc, await viewport(shown, take), { take, ...rest })).toEqual(
    {},
  );
}

test('awkward names and values stay what they are in every format', async () => {
  const doc = awkwardNames();
  const { at } = await viewport(doc);
  expect(at(90, 60)[2]).toBeGreaterThan(at(0, 0)[2] + 10);
  await expectHeld(doc);
  // With a second pass, it is a Pass and has a buffer.
  doc.nodes.kept = node('cache', { source: doc.nodes.result.inputs.color });
  doc.nodes.result = node('output', { color: from('kept') });
  await expectHeld(doc, { formats: ['postprocessing', 'shadertoy', 'isf'] });
});

test('the frame before is the frame before, whichever pass reads it', async () => {
  const doc = graph({
    ...MOVING,
    once: node('previous-frame', { source: from('moving') }),
    twice: node('previous-frame', { source: from('once') }),
    late: mixed('twice', 'moving'),
  });
  await expectHeld(doc, { formats: FLAT_HOSTS, take: { ...TAKE, frames: 4 } });
});

test("six pictures share Shadertoy's four buffers, and one is at half size", async () => {
  const blur = (...kernels) => node('kawase-blur', { source: from('moving'), kernels });
  const doc = graph({
    ...MOVING,
    near: blur(0, 1, 2),
    far: blur(3, 4),
    small: node('cache', { source: from('far'), scale: 0.5 }),
    tail: node('trail', { source: from('moving') }),
    both: mixed('near', 'small'),
    all: mixed('both', 'tail'),
    shown: node('cache', { source: from('near') }),
    last: mixed('both', 'shown'),
  });
  expect((await exported(doc, 'shadertoy')).files['common.glsl']).toContain('packPair');
  await expectHeld(doc, { formats: FLAT_HOSTS, take: { ...TAKE, width: 95, height: 63 } });
});

test("the pointer's velocity is worked out where a host gives only its position", async () => {
  const doc = graph({
    pointer: node('pointer'),
    both: node('multiply', { a: from('pointer.velocity'), b: from('pointer.uv') }),
  });
  const pointers = [
    [0.25, 0.5],
    [0.5, 0.625],
  ];
  const take = {
    ...TAKE,
    fps: 2,
    pointers,
    pointer: { position: pointers[1], velocity: [0.5, 0.25], down: false },
  };
  await expectHeld(doc, { formats: ['three', 'postprocessing', 'shadertoy', 'isf'], take });
});

test("a host's picture of another shape is placed as in the editor", async () => {
  const doc = graph({ picture: node('input-picture', { fit: 'fill' }) });
  const take = { ...TAKE, input: testPicture(30, 40) };
  await expectHeld(doc, {
    shown: withInput(doc, take.input),
    formats: ['three', 'shadertoy', 'isf'],
    take,
  });
});

test("a picture of the graph's own travels with it", async () => {
  const doc = withInput(graph({ picture: node('input-picture') }), testPicture(30, 40));
  await expectHeld(doc, {
    formats: ['html', 'glsl', 'three', 'postprocessing', 'isf'],
    options: { keepInput: true },
  });
});
