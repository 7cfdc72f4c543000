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
