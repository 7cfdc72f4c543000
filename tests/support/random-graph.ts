import fc from 'fast-check';
import { analyze } from '../../src/compiler/compile.ts';
import { fits } from '../../src/definition/conversion.ts';
import { library } from '../../src/library/library.ts';
import { from, graph, node } from './graphs.ts';

/** Set VITE_FUZZ to a number for a longer search, from that seed. */
const extended = Number(import.meta.env.VITE_FUZZ ?? 0);
export const runs = (numRuns) => ({
  seed: extended || 1,
  numRuns: extended ? numRuns * 10 : numRuns,
  endOnFailure: true,
});

export const WIRABLE = [...library.nodes.values()].filter(
  ({ id, outputs, needsMesh }) => Object.keys(outputs).length > 0 && !needsMesh && id !== 'webcam',
);

function randomSetting({ control, default: fallback }, pick) {
  if (control.kind === 'choice') return pick(control.options);
  return control.kind === 'toggle' ? pick([true, false]) : fallback;
}

/** Adds nodes one by one, and keeps each random wire that the types allow. */
function build(choices, size, definitions) {
  let next = 0;
  const pick = (items) => items[choices[next++ % choices.length] % items.length];
  const nodes = {};
  const outputs = [];
  const check = () => analyze({ tidewire: 1, nodes }, library);

  for (let index = 0; index < size; index++) {
    const [id, definition, inputs] = [`n${index}`, pick(definitions), {}];
    nodes[id] = node(definition.id, inputs);
    let wires = 0;
    for (const [name, port] of Object.entries(definition.inputs)) {
      if (port.read === 'setting') {
        inputs[name] = randomSetting(port, pick);
        continue;
      }
      const fitting = outputs.filter(({ type }) => fits(type, port.type)).slice(-4);
      if (fitting.length === 0 || (wires > 0 && pick([true, true, false]))) continue;
      inputs[name] = from(pick(fitting).from);
      if (check().diagnostics.length > 0) delete inputs[name];
      else wires++;
    }
    const types = check().portTypes([id]).outputs;
    const [output, type] = pick(
      Object.entries(types).filter(
        ([name]) => (definition.outputs[name].needsComponents ?? 0) <= 2,
      ),
    );
    outputs.push({ from: `${id}.${output}`, type });
  }
  return graph(nodes, outputs.findLast(({ type }) => fits(type, 'color'))?.from ?? 'n0');
}

export function randomGraph(size, definitions = WIRABLE) {
  return fc
    .noBias(fc.array(fc.nat(), { minLength: 97, maxLength: 97 }))
    .map((choices) => build(choices, size, definitions));
}

const among = (...categories) => WIRABLE.filter(({ category }) => categories.includes(category));
const named = (...ids) => ids.map((id) => library.nodes.get(id));

/** The nodes to draw from, so that each kind of pass comes up often. */
export const FAMILIES = {
  'any nodes': WIRABLE,
  'maths and colour': among('math', 'vector', 'color', 'input'),
  fields: among('noise', 'coordinates', 'pattern', 'shape', 'raymarch'),
  'cuts and feedback': [
    ...among('filter', 'feedback', 'print'),
    ...named('trail', 'previous-frame', 'cache', 'blend', 'mix', 'multiply', 'time', 'fbm'),
  ],
  meshes: [
    ...among('lighting', 'water'),
    ...named('sphere', 'transform-mesh', 'sky', 'sun', 'fbm', 'mix'),
  ],
};

/** With other numbers than the defaults, some of them parameters. The last family is on a mesh. */
export function variedGraph(size, definitions) {
  const numbers = fc.noBias(fc.array(fc.nat(999), { minLength: 53, maxLength: 53 }));
  return fc.tuple(randomGraph(size, definitions), numbers).map(([doc, choices]) => {
    let next = 0;
    const choose = () => choices[next++ % choices.length];
    for (const { type, inputs } of Object.values(doc.nodes)) {
      for (const [name, port] of Object.entries(library.nodes.get(type).inputs)) {
        if (name in inputs || port.read === 'setting') continue;
        const { min = 0, max = 1 } = port;
        const within = Number((min + (choose() / 1000) * (max - min)).toPrecision(3));
        const options =
          typeof port.default === 'number'
            ? [within, within, 0, 1, { parameter: 'below' }, { parameter: 'above' }]
            : port.type === 'color' && typeof port.default === 'string'
              ? ['#ffffff', '#d0603080', { parameter: 'tint' }]
              : [];
        const option = options[choose() % (3 * options.length)];
        if (option !== undefined) inputs[name] = option;
      }
    }
    if (definitions === FAMILIES.meshes) {
      const { result } = doc.nodes;
      doc.nodes.swell = node('fbm', { octaves: 2, scale: 1 });
      doc.nodes.under = node('draw-mesh');
      doc.nodes.over = node('draw-mesh', {
        scene: from('under'),
        ...result.inputs,
        displacement: from('swell'),
      });
      result.inputs = { color: from('over') };
    }
    const slider = { type: 'float', value: 0.5, min: 0, max: 1 };
    return {
      ...doc,
      parameters: { below: slider, above: slider, tint: { type: 'color', value: '#3080c0c0' } },
    };
  });
}

/** A graph that still `fails`, from which no input can be taken. */
export async function shrunk(doc, fails) {
  let small = doc;
  for (const id of [
    'result',
    ...Object.keys(doc.nodes)
      .filter((id) => id !== 'result')
      .reverse(),
  ]) {
    const isRead = Object.values(small.nodes).some(({ inputs }) =>
      Object.values(inputs).some((input) => input.from?.startsWith(`${id}.`)),
    );
    if (!isRead && id !== 'result') {
      small = structuredClone(small);
      delete small.nodes[id];
      continue;
    }
    for (const name of Object.keys(small.nodes[id].inputs)) {
      const other = structuredClone(small);
      delete other.nodes[id].inputs[name];
      if (await fails(other)) small = other;
    }
  }
  return small;
}
