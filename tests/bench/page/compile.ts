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

function megabytesKept(doc, build) {
  const heap = () => (window.gc(), performance.memory.usedJSHeapSize);
  const before = heap();
  const kept = [build, compileKeepingAll(doc, build)];
  return (heap() - before) / 1e6 + 0 * kept.length;
}

let edits = 0;

/** The compiler keeps the passes of recent compiles, so a label makes each `every`th node's new. */
function edited(doc, every) {
  edits++;
  const nodes = Object.entries(doc.nodes).map(([id, entry], index) => [
    id,
    index % every === 49 ? { ...entry, label: `Edit ${edits}` } : entry,
  ]);
  return { ...doc, nodes: Object.fromEntries(nodes) };
}

export async function compile({ rounds = 11 }) {
  const docs = [largeGraph(10_000), largeGraph(1000)];
  const [ONE_PASS, EVERY_PASS] = [Infinity, 100];
  const againstRelease = async (title, every, target) => {
    const [ours, peer] = await interleave(
      [OURS, RELEASE].map((build) => () => compileKeepingAll(edited(docs[1], every), build)),
      { rounds: 2 * rounds + 1, warmUp: 8 },
    );
    return {
      title: `1,000 nodes for the editor, ${title}, against the release`,
      ours,
      peer,
      target,
    };
  };
  const rows = [
    await againstRelease('after an edit', ONE_PASS, 1),
    await againstRelease('all new', EVERY_PASS, 1),
  ];
  const [large, small] = await interleave(
    docs.map((doc) => () => compileKeepingAll(edited(doc, EVERY_PASS))),
    { rounds },
  );
  const [ours, peer] = docs.map((doc) => {
    // A new library has no recent passes, so what is kept for the next compile counts too.
    const fresh = () => ({
      ...OURS,
      library: { ...OURS.library, glsl: new Map(OURS.library.glsl) },
    });
    return median([1, 2, 3].map(() => megabytesKept(doc, fresh())));
  });
  return [
    ...rows,
    { title: 'time for 10,000 new nodes, against 1,000', ours: large, peer: small, target: 12 },
    { title: 'memory kept for 10,000 nodes, against 1,000', ours, peer, unit: 'MB', target: 12 },
  ];
}
