/** Formats that are one GLSL text and nothing else. */
import type { GraphBuilder } from './builder.ts';

const MAX_BUFFERS = 16;

export function importTransition(graph: GraphBuilder, code: string): void {
  const id = graph.addCode(graph.doc.name ?? 'Transition', { code });
  for (const sampler of graph.samplersOf(id)) {
    const from =
      sampler === 'from'
        ? graph.inputPicture()
        : sampler === 'to'
          ? graph.testCard('To')
          : graph.image(sampler, '', 'stone');
    graph.connect(from, id, sampler);
  }
  graph.show(`${id}.out`);
}

/** glslCanvas draws `u_buffer0`, `u_buffer1` and so on from the same text, before the picture. */
export function importFragment(graph: GraphBuilder, text: string): void {
  const numbers = [...text.matchAll(/^\s*#\s*(?:el)?if.*\bBUFFER_(\d+)/gm)].map((match) =>
    Number(match[1]),
  );
  const count = Math.min(Math.max(-1, ...numbers) + 1, MAX_BUFFERS);
  if (numbers.some((number) => number >= MAX_BUFFERS))
    graph.notice('too-many-passes', `Only the first ${MAX_BUFFERS} buffers are imported.`);
  const code = graph.sharedText('shader-code', 'Shader code', text, count + 1);
  const buffers = Array.from({ length: count }, (_, index) =>
    graph.addCode(`Buffer ${index}`, { code, pass: index + 1 }),
  );
  const picture = graph.addCode(graph.doc.name ?? 'Shader', { code });

  let first: string | undefined;
  const sourceFor = (sampler: string, reader: number): string => {
    const writer = Number(/^u_buffer(\d+)$/.exec(sampler)?.[1]);
    if (buffers[writer]) return graph.buffer(buffers[writer], writer < reader);
    if (/^(u_)?(backbuffer|bb)$/i.test(sampler)) return graph.buffer(picture, false);
    first ??= sampler;
    return sampler === first ? graph.inputPicture() : graph.testCard(sampler);
  };
  [...buffers, picture].forEach((id, index) => {
    for (const sampler of graph.samplersOf(id))
      graph.connect(sourceFor(sampler, index), id, sampler);
  });
  graph.show(`${picture}.out`);
}

export function importFunction(graph: GraphBuilder, code: string): void {
  const id = graph.addCode(graph.doc.name ?? 'Function', { code });
  graph.show(`${id}.${Object.keys(graph.definition(id).outputs)[0]}`);
}
