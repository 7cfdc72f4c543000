/** Formats that are one GLSL text and nothing else. */
import { own } from '../graph/document.ts';
import { isQualified } from '../language/declarations.ts';
import { unsetMessage } from '../language/gaps.ts';
import { hasDefault } from '../language/hints.ts';
import { outlineOf } from '../language/outline.ts';
import type { GraphBuilder } from './builder.ts';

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

export function importFunction(graph: GraphBuilder, code: string): void {
  const id = graph.addCode(graph.doc.name ?? 'Function', { code });
  const { variables, comments } = outlineOf([{ text: code, port: 'code' }]);
  for (const uniform of variables.filter((item) => isQualified(item, 'uniform'))) {
    const name = uniform.name.text;
    if (own(graph.doc.parameters, name) && !hasDefault(uniform, comments))
      graph.notice('unset-uniform', unsetMessage(name), id);
  }
  graph.show(`${id}.${Object.keys(graph.definition(id).outputs)[0]}`);
}
