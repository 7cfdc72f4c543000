import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compiler/compile.ts';
import { library } from '../../src/library/library.ts';
import { Player } from '../../src/runtime/player.ts';
import { from, largestDifference, node, renderBytes, renderer } from '../support/gpu.ts';
import { randomGraph, runs } from '../support/random-graph.ts';

test('random well-typed graphs compile and link', async () => {
  const player = new Player(renderer);
  let linked = 0;
  const property = fc.asyncProperty(randomGraph(7), fc.boolean(), async (doc, live) => {
    const { plan, diagnostics } = compile(doc, library, { live });
    // Types cannot rule these out, and each has its own message.
    expect(
      diagnostics.filter(
        ({ code, port }) =>
          code !== 'too-costly' && code !== 'wrong-stage' && port !== 'displacement',
      ),
    ).toEqual([]);
    if (!plan) return;
    expect(await player.load(plan)).toEqual([]);
    linked++;
  });
  await fc.assert(property, runs(100));
  player.dispose();
  expect(linked).toBeGreaterThan(90);
}, 900_000);

// A threshold would turn the rounding of a target into any difference at all.
const SMOOTH = [
  'value-noise',
  'add',
  'multiply',
  'mix',
  'smoothstep',
  'tone-map',
  'vignette',
  'luma',
  'exposure',
  'kawase-round',
  'test-card',
  'color',
];

test('a Cache on a wire that is read at its own pixel changes nothing beyond precision', async () => {
  const definitions = SMOOTH.map((id) => library.nodes.get(id));
  const property = fc.asyncProperty(randomGraph(6, definitions), fc.nat(), async (doc, choice) => {
    const wires = Object.values(doc.nodes).flatMap(({ type, inputs }) =>
      Object.keys(inputs)
        .filter(
          (port) => inputs[port].from && library.nodes.get(type).inputs[port].read === 'value',
        )
        .map((port) => [inputs, port]),
    );
    const before = await renderBytes(doc, { width: 24 });
    const [inputs, port] = wires[choice % wires.length];
    doc.nodes.forced = node('cache', { source: inputs[port] });
    inputs[port] = from('forced');
    expect(largestDifference(await renderBytes(doc, { width: 24 }), before)).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, runs(20));
}, 900_000);
