/** Definitions that the compiler adds to a graph. No file names them. */
import { defineNode } from '../../definition/node.ts';
import type { NodeSpec } from '../../definition/node.ts';
import { SURROUNDINGS } from '../../definition/ports.ts';
import type { PortType, Surrounding } from '../../definition/ports.ts';

/** The hidden input through which a node with `feedback` reads its own past. */
export const FEEDBACK_INPUT = '(previous)';

function memoize<Key>(create: (key: Key) => NodeSpec): (key: Key) => NodeSpec {
  const made = new Map<Key, NodeSpec>();
  return (key) => {
    const definition = made.get(key) ?? create(key);
    made.set(key, definition);
    return definition;
  };
}

/** Stands for a port of a subgraph. It vanishes unless it has to convert. */
export const passThrough = memoize((type: PortType) =>
  defineNode({
    id: `(as ${type})`,
    title: 'Port',
    help: `As a ${type}.`,
    inputs: { value: { read: 'value', type } },
    outputs: { out: { type } },
    role: 'pass-through',
    cost: 0,
    glsl: ({ value }) => value,
  }),
);

/** Gives a literal a node of its own, for when it must be drawn to a texture. */
export const HOLD: NodeSpec = {
  ...passThrough('any'),
  id: '(hold)',
  help: 'One value everywhere.',
  role: undefined,
};

/** Comes last where the Output node's `dither` is on. */
export const DITHER = defineNode({
  id: '(dither)',
  title: 'Dither',
  help: 'Hides the bands of eight-bit colour.',
  inputs: { color: { read: 'value', type: 'color' } },
  outputs: { out: { type: 'color' } },
  glsl: ({ color }, g) => `ditherColor(${color}, ${g.uv} * uResolution)`,
});

export const surrounding = memoize((what: Surrounding) =>
  defineNode({
    id: `(${what})`,
    title: SURROUNDINGS[what].label,
    help: `${SURROUNDINGS[what].label}, from the surroundings.`,
    inputs: {},
    outputs: { out: { type: SURROUNDINGS[what].type } },
    cost: 0,
    glsl: (_, g) => g.read(what),
  }),
);

export const withFeedbackInput = memoize((definition: NodeSpec) => {
  const type = definition.outputs[definition.feedback ?? '']?.type ?? 'T';
  return {
    ...definition,
    inputs: { ...definition.inputs, [FEEDBACK_INPUT]: { read: 'delayed', type } },
  };
});

export function isInternal(definition: NodeSpec): boolean {
  return definition.id.startsWith('(');
}
