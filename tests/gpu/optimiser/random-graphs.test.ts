/** The optimiser against no optimiser. `VITE_FUZZ=SEED` runs ten times as many graphs. */
import { expect, test } from 'vitest';
import fc from 'fast-check';
import { compile } from '../../../src/compiler/compile.ts';
import { library } from '../../../src/library/library.ts';
import { renderFrames } from '../../../src/runtime/capture.ts';
import { Player } from '../../../src/runtime/player.ts';
import { OPTIMISATIONS } from '../../../src/shader/optimise/optimisations.ts';
import { shareWithin } from '../../support/export-match.ts';
import { renderer } from '../../support/gpu.ts';
import { FAMILIES, runs, shrunk, variedGraph } from '../../support/random-graph.ts';

const TAKE = { width: 32, height: 24, time: 1.3, frames: 3 };
/** Rounding can move an edge across a few pixels. */
const LEAST_SHARE = 0.98;

async function picture(doc, options, beyondSliders) {
  const { plan } = compile(doc, library, options);
  if (!plan) return undefined;
  const player = new Player(renderer);
  try {
    expect(await player.load(plan)).toEqual([]);
    for (const [name, value] of Object.entries(beyondSliders)) player.setParameter(name, value);
    return await renderFrames(player, TAKE);
  } finally {
    player.dispose();
  }
}

/** Nothing, for a graph that has no picture. */
async function agrees(doc, live) {
  const beyond = { below: -1.37, above: 2.61 };
  const plain = await picture(doc, { live, without: OPTIMISATIONS }, beyond);
  if (!plain) return undefined;
  return shareWithin(2, await picture(doc, { live }, beyond), plain) >= LEAST_SHARE;
}

test.each(Object.keys(FAMILIES))(
  'graphs of %s render the same with the optimiser off and on',
  async (family) => {
    const { seed, numRuns } = runs(12);
    const docs = fc.sample(variedGraph(7, FAMILIES[family]), { seed, numRuns });
    let drawn = 0;
    for (const [index, doc] of docs.entries()) {
      const live = index % 3 === 2;
      const result = await agrees(doc, live);
      if (result) drawn++;
      if (result !== false) continue;
      const small = await shrunk(doc, async (other) => (await agrees(other, live)) === false);
      expect.soft(JSON.stringify({ live, ...small })).toBe('');
    }
    expect(drawn).toBeGreaterThan(0.7 * numRuns);
  },
  3_000_000,
);
