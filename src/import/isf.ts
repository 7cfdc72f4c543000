import { isfComment, readIsfHeader } from '../language/hosts/isf-header.ts';
import type { IsfHeader } from '../language/hosts/isf-header.ts';
import { TYPES } from '../language/hosts/isf.ts';
import type { Token } from '../language/tokens.ts';
import type { GraphBuilder } from './builder.ts';

const MAX_PASSES = 256;

const SHOW_BUFFER = `// The last pass draws to a buffer, which its host shows as sRGB.
vec4 /* color */ show(vec4 pixel) {
  return decodeColor(vec4(pixel.rgb, clamp(pixel.a, 0.0, 1.0)));
}
`;

/** A buffer holds what was last drawn to it: earlier in this frame or, if it persists, in the one before. */
function bufferFor(
  graph: GraphBuilder,
  name: string,
  reader: number,
  ids: readonly string[],
  { passes }: IsfHeader,
): string | undefined {
  const earlier = passes.slice(0, reader).findLastIndex(({ target }) => target === name);
  if (earlier >= 0) return graph.buffer(ids[earlier] as string, true);
  const persists = passes.some(({ target, isPersistent }) => target === name && isPersistent);
  return persists
    ? graph.buffer(ids[passes.findLastIndex(({ target }) => target === name)] as string, false)
    : undefined;
}

function pictureFor(
  graph: GraphBuilder,
  name: string,
  { inputs, imported, cubeMaps }: IsfHeader,
): string | undefined {
  if (cubeMaps.includes(name)) return graph.panorama();
  const file = imported.find((candidate) => candidate.name === name);
  if (file)
    return graph.image(name, file.path, /noise/i.test(name + file.path) ? 'noise' : 'stone');
  const images = inputs.filter(({ type }) => type === 'image');
  const main = images.find((image) => /^(input|start)Image$/.test(image.name)) ?? images[0];
  if (name === main?.name) return graph.inputPicture();
  const other = images.find((image) => image.name === name);
  return other && graph.testCard(other.label ?? name);
}

export function importIsf(graph: GraphBuilder, text: string, vertexText: string): void {
  const header = readIsfHeader(isfComment(text) as Token);
  const passes = header.passes.slice(0, MAX_PASSES);
  if (header.passes.length > MAX_PASSES)
    graph.notice('too-many-passes', `Only the first ${MAX_PASSES} passes are imported.`);
  if (header.description) graph.doc.description = header.description;
  for (const { name } of header.inputs.filter(({ type }) => type.startsWith('audio')))
    graph.notice('unsupported', `Audio input is not supported. "${name}" is silent.`);
  for (const { name, type } of header.inputs.filter(({ type }) => !TYPES.has(type)))
    graph.notice(
      'unsupported',
      `The input "${name}" has the type ${JSON.stringify(type)}, which is not supported.`,
    );
  if (!vertexText && /^[ \t]*(varying|in)\s+\w+\s+(?!isf_|vv_)\w+.*;/m.test(text))
    graph.notice(
      'missing-vertex-shader',
      'The shader expects a .vs file of the same name beside it. Import the two together.',
    );

  const code = graph.sharedText('shader-code', 'Shader code', text, passes.length);
  const vertex = graph.sharedText('vertex-code', 'Vertex code', vertexText, passes.length);
  const ids = passes.map(({ target }, pass) => {
    const label = passes.length === 1 ? graph.doc.name : (target ?? `Pass ${pass}`);
    return graph.addCode(label ?? 'Shader', { code, vertex, pass });
  });
  // In the order of the header, which is how a host lists them.
  const { parameters } = graph.doc;
  const rank = (name: string): number =>
    header.inputs.findIndex((input) => input.name === name) + 1 || Infinity;
  if (parameters)
    graph.doc.parameters = Object.fromEntries(
      Object.entries(parameters).sort(([a], [b]) => rank(a) - rank(b) || 0),
    );

  ids.forEach((id, index) => {
    for (const sampler of graph.samplersOf(id)) {
      const name = sampler.replace(/-input$/, '');
      const isBuffer = passes.some(({ target }) => target === name);
      const from = isBuffer
        ? bufferFor(graph, name, index, ids, { ...header, passes })
        : pictureFor(graph, name, header);
      if (from) graph.connect(from, id, sampler);
    }
  });
  const last = ids.at(-1) as string;
  const pixel = { from: `${last}.data` };
  const isKept = Object.values(graph.doc.nodes).some(
    ({ inputs }) => JSON.stringify(inputs?.source) === JSON.stringify(pixel),
  );
  graph.show(
    isKept
      ? graph.once('show', 'Show buffer', () => ({
          type: 'glsl',
          inputs: { code: SHOW_BUFFER, pixel },
        }))
      : `${last}.out`,
  );
}
