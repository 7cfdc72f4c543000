/** A whole fragment shader, with a node for each pass that its host would draw. */
import { NO_SOURCE } from '../language/hosts/detect.ts';
import { outputsOf, readFragment } from '../language/hosts/fragment.ts';
import type { FragmentShader } from '../language/hosts/fragment.ts';
import {
  MAX_BUFFERS,
  POSTPROCESSING,
  testedMacros,
  viewerBuffers,
} from '../language/hosts/glsl-viewer.ts';
import { IGNORE_ALPHA } from '../language/hosts/host.ts';
import type { GraphBuilder } from './builder.ts';
import { guessedVertex, ownVertex } from './vertex-stage.ts';

export type FragmentFormat = 'fragment' | 'twigl' | 'p5' | 'three';

interface PassNode {
  id: string;
  /** The samplers that read what it draws. */
  samplers: string[];
}

/** The picture to work on, in p5.js, Three.js's ShaderPass, glslCanvas and PixiJS. */
const INPUT = /^(tex0|tDiffuse|inputBuffer|u_tex0|uSampler)$/;
const UNSUPPORTED_PASS = /^((PYRAMID|FLOOD|SCENE_BUFFER)_\d+|BACKGROUND|FLOOR)$/;

function noticeUnsupported(graph: GraphBuilder, macros: ReadonlySet<string>): void {
  for (const macro of macros) {
    if (UNSUPPORTED_PASS.test(macro))
      graph.notice('unsupported', `glslViewer’s ${macro} pass is not supported, and is left out.`);
    if (Number(/^(?:DOUBLE_)?BUFFER_(\d+)$/.exec(macro)?.[1]) >= MAX_BUFFERS)
      graph.notice('too-many-passes', `Only the first ${MAX_BUFFERS} buffers are imported.`);
  }
}

/** The names under which a shader reads one of its own outputs, as it was a frame ago. */
function backBuffers({ dialect, outline }: FragmentShader, output: number): string[] {
  const isGeek = dialect === 'geek' || dialect === 'geeker';
  const plain = outline.variables
    .map(({ name }) => name.text)
    .filter((name) => /^(u_?)?(backbuffer|bb|prevFrame)$/i.test(name));
  return [
    `backbuffer${output}`,
    ...(isGeek ? [`b${output}`] : []),
    ...(output === 0 ? [...plain, ...(isGeek ? ['b'] : [])] : []),
  ];
}

function formatOf({ dialect, outline }: FragmentShader): FragmentFormat {
  if (dialect === 'p5') return 'p5';
  if (dialect === 'geek' || dialect === 'geeker') return 'twigl';
  return [...outline.includes].some((name) => /^common$|_fragment$/.test(name))
    ? 'three'
    : 'fragment';
}

/** Gives each sampler that is no buffer a picture. One of them is the graph's input. */
function pictureSource(
  graph: GraphBuilder,
  { outline }: FragmentShader,
  samplers: readonly string[],
): (sampler: string, reader: string) => string | undefined {
  const typeOf = (sampler: string): string | undefined =>
    outline.variables.find(({ name }) => name.text === sampler)?.type.text;
  const isUndrawn = (name: string): boolean =>
    /^u_((double)?buffer|pyramid|flood|sceneBuffer)\d+$|^u_scene(Depth|Normal|Position)$/i.test(
      name,
    );
  const flat = samplers.filter((name) => typeOf(name) === 'sampler2D' && !isUndrawn(name));
  const input = flat.find((name) => INPUT.test(name)) ?? flat[0];
  return (sampler, reader) => {
    if (sampler === input) return graph.inputPicture();
    if (typeOf(sampler) === 'samplerCube') return graph.panorama();
    if (flat.includes(sampler) || typeOf(sampler) === 'sampler3D')
      return graph.missingPicture(sampler);
    graph.notice('unset-uniform', `No pass draws "${sampler}", so it reads as zero.`, reader);
  };
}

export function importFragment(graph: GraphBuilder, text: string, beside: string): FragmentFormat {
  const vertexText = ownVertex(graph, text, beside) || guessedVertex(graph, text);
  const shader = readFragment({ ...NO_SOURCE, code: text, vertex: vertexText });
  const macros = testedMacros(text);
  noticeUnsupported(graph, macros);

  const buffers = viewerBuffers(macros);
  const hasSecondOutput =
    outputsOf(shader).length > 1 && buffers.length === 0 && /\b(b|backbuffer)1\s*,/.test(text);
  const passes = [
    ...buffers.map(({ sampler = '', ...pass }) => ({ ...pass, samplers: [sampler] })),
    { pass: 0, label: graph.doc.name ?? 'Shader', samplers: backBuffers(shader, 0) },
    ...(hasSecondOutput ? [{ pass: 1, label: 'Output 1', samplers: backBuffers(shader, 1) }] : []),
    ...(macros.has(POSTPROCESSING.macro) ? [{ ...POSTPROCESSING, samplers: [] }] : []),
  ];
  const code = graph.sharedText('shader-code', 'Shader code', text, passes.length);
  const vertex = graph.sharedText('vertex-code', 'Vertex code', vertexText, passes.length);
  const nodes = passes.map(({ pass, label, samplers }): PassNode => {
    const isOpaque = pass === 0 && shader.dialect === 'classic';
    return { id: graph.addCode(label, { code, vertex, pass, [IGNORE_ALPHA]: isOpaque }), samplers };
  });
  const picture = (nodes[buffers.length] as PassNode).id;
  const last = macros.has(POSTPROCESSING.macro) ? (nodes.at(-1) as PassNode).id : picture;

  const writerOf = (sampler: string): number =>
    sampler === 'u_scene' && last !== picture
      ? buffers.length
      : nodes.findIndex(({ samplers }) => samplers.includes(sampler));
  const unwritten = nodes
    .flatMap(({ id }) => graph.samplersOf(id))
    .filter((it) => writerOf(it) < 0);
  const pictureFor = pictureSource(graph, shader, unwritten);
  // glslViewer's textures repeat. It alone has these passes: glslCanvas, whose textures do not, has none.
  const isViewer = passes.some(({ pass }) => pass >= POSTPROCESSING.pass);
  nodes.forEach(({ id }, reader) => {
    for (const sampler of graph.samplersOf(id)) {
      const writer = writerOf(sampler);
      const hasRun = writer < reader && (writer < buffers.length || sampler === 'u_scene');
      const from =
        writer < 0
          ? pictureFor(sampler, id)
          : hasRun && sampler === 'u_scene'
            ? `${picture}.out`
            : graph.buffer((nodes[writer] as PassNode).id, hasRun);
      if (from) graph.connect(from, id, sampler, { wrap: isViewer ? 'repeat' : 'clamp' });
    }
  });
  graph.show(`${last}.out`);
  return formatOf(shader);
}
