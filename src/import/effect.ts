/** An effect of pmndrs/postprocessing, over the graph's input picture. */
import { aritiesOf } from '../language/hosts/effect.ts';
import { codeOf } from '../language/tokens.ts';
import type { GraphBuilder } from './builder.ts';
import { ownVertex } from './vertex-stage.ts';

/** Without it, `mainUv` would be a GLSL node's own function, from one uv to another. */
const UNCHANGED_COLOR = `
void mainImage(const in vec4 inputColor, const in vec2 uv, out vec4 outputColor) {
  outputColor = inputColor;
}
`;

/** Gives an effect that only moves the uv the `mainImage` that its host would. */
export function withMainImage(text: string): string {
  if (!text.includes('mainUv')) return text;
  const tokens = codeOf({ text });
  const has = (name: string): boolean => aritiesOf(tokens, name).length > 0;
  const isAlone = has('mainUv') && !has('mainImage') && !has('main');
  return isAlone ? `${text.trimEnd()}\n${UNCHANGED_COLOR}` : text;
}

export function importEffect(graph: GraphBuilder, code: string, beside: string): void {
  const vertex = ownVertex(graph, code, beside);
  const id = graph.addCode(graph.doc.name ?? 'Effect', { code, vertex });
  for (const sampler of graph.samplersOf(id)) {
    if (sampler === 'inputBuffer') graph.connect(graph.inputPicture(), id, sampler);
    else if (sampler !== 'depthBuffer') graph.connect(graph.missingPicture(sampler), id, sampler);
    else
      graph.notice(
        'unset-uniform',
        'A picture has no depth, so "depthBuffer" is 1, the far plane, until you wire something to it.',
        id,
      );
  }
  graph.show(`${id}.out`);
}
