import { compile } from '../../src/compiler/compile.ts';
import { library } from '../../src/library/library.ts';

/** A wire. A node's id alone means its `out`. */
export const from = (source) => ({ from: source.includes('.') ? source : `${source}.out` });

export const node = (type, inputs = {}, rest = {}) => ({ type, inputs, ...rest });

/** A document whose Output shows `shown`, by default the last of `nodes`. */
export function graph(nodes, shown = Object.keys(nodes).at(-1), rest = {}) {
  return {
    tidewire: 1,
    nodes: { ...nodes, result: node('output', { color: from(shown) }) },
    ...rest,
  };
}

/** The plan of a document that must have no faults. */
export function planOf(doc, options = {}, nodes = library) {
  const { plan, diagnostics } = compile(doc, nodes, options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (!plan || errors.length > 0) throw new Error(JSON.stringify(diagnostics, null, 2));
  return plan;
}

/** A small document for each output of a node at its defaults, with whatever it needs to be seen. */
export function showcasesOf(definition) {
  const subject = node(definition.id);
  return Object.entries(definition.outputs).map(([output, { type }]) => {
    const wire = from(`subject.${output}`);
    const drawn = (inputs) => ({ draw: node('draw-mesh', inputs) });
    const staged = (inputs) => ({
      stage: node('scene', inputs),
      ...drawn({ scene: from('stage') }),
    });
    const viewers = {
      mesh: drawn({ mesh: wire }),
      camera: staged({ camera: wire }),
      light: staged({ sun: wire }),
    };
    const viewer = viewers[type] ?? (definition.needsMesh ? drawn({ color: wire }) : undefined);
    return { output, doc: graph({ subject, ...viewer }, viewer ? 'draw' : wire.from) };
  });
}
