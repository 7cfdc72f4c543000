import { from, graph, node } from '../../support/graphs.ts';
import { OURS, RELEASE } from './builds.ts';
import { median } from './statistics.js';
import { interleave } from './timing.ts';

/** Noise, maths and blends, all of them live, with a blur every 100 nodes. */
export function largeGraph(count) {
  const nodes = { n0: node('value-noise') };
  for (let i = 1; i < count - 1; i++) {
    const [last, earlier] = [from(`n${i - 1}`), from(`n${Math.max(i - 2, 0)}`)];
    const kinds = [
      node('smoothstep', { value: last, to: 1 + i / count }),
      node('value-noise', { scale: i }),
      node('multiply', { a: last, b: earlier }),
      node('add', { a: last, b: i / count }),
      node('blend', { base: last, top: earlier, mode: 'screen', opacity: 0.5 }),
    ];
    nodes[`n${i}`] =
      i % 100 === 0 ? node('kawase-round', { source: last }) : kinds[i % kinds.length];
  }
  return graph(nodes);
}

function compileKeepingAll(doc, { analyze, buildPlan, library } = OURS) {
  const analysis = analyze(doc, library);
  const { plan, diagnostics } = buildPlan(analysis, { live: true });
  if (!plan) throw new Error(diagnostics[0].message);
  return [analysis, plan];
}

function megabytesKept(doc) {
  const heap = () => (window.gc(), performance.memory.usedJSHeapSize);
  const before = heap();
  const kept = compileKeepingAll(doc);
  return (heap() - before) / 1e6 + 0 * kept.length;
}

export async function compile({ rounds = 11 }) {
  const docs = [largeGraph(10_000), largeGraph(1000)];
  const [now, released] = await interleave(
    [OURS, RELEASE].map((build) => () => compileKeepingAll(docs[1], build)),
    { rounds: 2 * rounds + 1, warmUp: 8 },
  );
  const [large, small] = await interleave(
    docs.map((doc) => () => compileKeepingAll(doc)),
    { rounds },
  );
  const [ours, peer] = docs.map((doc) => median([1, 2, 3].map(() => megabytesKept(doc))));
  return [
    {
      title: '1,000 nodes for the editor, against the release',
      ours: now,
      peer: released,
      target: 1,
    },
    { title: 'time for 10,000 nodes, against 1,000', ours: large, peer: small, target: 12 },
    {
      title: 'memory of the analysis and plan of 10,000 nodes, against 1,000',
      ours,
      peer,
      unit: 'MB',
      target: 12,
    },
  ];
}
