import { expect, test } from 'vitest';
import { library } from '../../../src/library/library.ts';
import { expectExportsToMatch, viewport } from '../../support/export-match.ts';
import { from, graph, node, planOf, showcasesOf } from '../../support/graphs.ts';

/** Linking is most of the time, so nodes that the formats treat alike share a picture. */
const BATCH_SIZES = { plain: 24, integer: 24, stored: 2, textured: 2, drawn: 8 };

function kindOf({ passes, textures, targets }) {
  if (targets.some(({ scene }) => scene)) return 'drawn';
  if (Object.keys(textures).length > 0) return 'textured';
  if (passes.length > 1) return 'stored';
  return /\buint\b/.test(passes[0].fragment.source) ? 'integer' : 'plain';
}

/** Each showcase in a strip of its own. */
function sideBySide(docs) {
  const nodes = { uv: node('uv'), axes: node('split', { value: from('uv') }) };
  docs.forEach((doc, index) => {
    const renamed = (input) => (input.from ? from(`${index}-${input.from}`) : input);
    const { result, ...parts } = doc.nodes;
    for (const [id, { type, inputs }] of Object.entries(parts)) {
      nodes[`${index}-${id}`] = node(
        type,
        Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, renamed(input)])),
      );
    }
    nodes[`mask-${index}`] = node('step', {
      edge: index / docs.length + 0.001,
      value: from('axes.x'),
    });
    nodes[`strip-${index}`] = node('blend', {
      base: index > 0 ? from(`strip-${index - 1}`) : '#406080',
      top: renamed(result.inputs.color),
      mode: 'normal',
      opacity: from(`mask-${index}`),
    });
  });
  return graph(nodes);
}

const batches = [];
for (const definition of library.nodes.values()) {
  const [showcase] = showcasesOf(definition);
  if (!showcase) continue;
  const kind = definition.id === 'webcam' ? 'webcam' : kindOf(planOf(showcase.doc));
  const open = batches.find(
    (batch) => batch.kind === kind && batch.docs.length < BATCH_SIZES[kind],
  );
  const batch = open ?? batches[batches.push({ kind, ids: [], docs: [] }) - 1];
  batch.ids.push(definition.id);
  batch.docs.push(showcase.doc);
}

test.each(batches.map(({ kind, ids, docs }) => [ids.join(', '), kind, docs]))(
  '%s',
  async (_, kind, docs) => {
    const doc = sideBySide(docs);
    // Shadertoy and ISF hosts bring a camera of their own, so there is no placeholder to match.
    const formats = kind === 'webcam' ? ['html', 'glsl', 'three', 'postprocessing'] : undefined;
    const refusals = await expectExportsToMatch(doc, await viewport(doc), {
      formats,
      options: { keepInput: true },
    });
    const mayRefuse = {
      drawn: ['shadertoy', 'isf'],
      stored: ['shadertoy'],
      textured: ['shadertoy'],
    };
    expect(mayRefuse[kind] ?? []).toEqual(expect.arrayContaining(Object.keys(refusals)));
  },
);
