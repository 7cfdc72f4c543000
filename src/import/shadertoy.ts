import type { Sampling } from '../plan/plan.ts';
import { ImportFault } from './builder.ts';
import type { GraphBuilder } from './builder.ts';
import type { ToyInput, ToyPass, ToyShader } from './shadertoy-json.ts';
import type { StandIn } from './stand-ins.ts';

/** The ids of Buffers A to D, on the site and in the API. */
const BUFFER_IDS = [
  ['4dXGR8', '257'],
  ['XsXGR8', '258'],
  ['4sXGR8', '259'],
  ['XdfGR8', '260'],
];

/** Shadertoy's own textures, by the start of their names. A photograph has no file. */
const STOCK: [RegExp, StandIn | undefined, string][] = [
  [/f735bee5|cb49c003|tex16/, 'noise', 'Noise'],
  [/3083c722|tex11/, 'small-noise', 'Noise'],
  [/0c7bf5fe|tex12/, 'gray-noise', 'Grey noise'],
  [/0a405623|tex10/, 'small-gray-noise', 'Grey noise'],
  [/85a6d686|tex15/, 'bayer', 'Bayer matrix'],
  [/08b42b43/, 'font', 'Font'],
  [/8de3a392|tex04/, undefined, 'Photograph'],
];

const LICENCE = 'Shadertoy’s default licence is CC BY-NC-SA 3.0, unless the code names another.';
const kindOf = ({ type, ctype }: ToyInput): string => ctype || type;
const pathOf = ({ filepath, src }: ToyInput): string => filepath || src;

/** 0 to 3 for a buffer pass, and 4 for any other. */
function slotOf({ name, type, outputs }: ToyPass): number {
  if (type !== 'buffer') return BUFFER_IDS.length;
  const byId = BUFFER_IDS.findIndex((ids) => ids.includes(outputs[0]?.id ?? ''));
  return byId >= 0 ? byId : Math.max('ABCD'.indexOf(name.at(-1) ?? 'A'), 0);
}

function writerOf(input: ToyInput, passes: readonly ToyPass[]): number {
  const byOutput = passes.findIndex(
    ({ type, outputs }) => type === 'buffer' && input.id && outputs[0]?.id === input.id,
  );
  const byId = BUFFER_IDS.findIndex((ids) => ids.includes(input.id));
  const slot = byId >= 0 ? byId : Number(/buffer0(\d)/.exec(pathOf(input))?.[1]);
  return byOutput >= 0
    ? byOutput
    : passes.findIndex((pass) => pass.type === 'buffer' && slotOf(pass) === slot);
}

function samplingOf(input: ToyInput): Sampling {
  const { filter, wrap } = input.sampler;
  return {
    filter: filter === 'nearest' || filter === 'mipmap' ? filter : 'linear',
    wrap: wrap === 'repeat' || kindOf(input) === 'volume' ? 'repeat' : 'clamp',
  };
}

function lookupsOf({ inputs }: ToyPass): string | undefined {
  const kinds = inputs.map(kindOf);
  return kinds.includes('cubemap') ? 'cube' : kinds.includes('volume') ? 'volume' : undefined;
}

/** The wire for a channel that is not a buffer, or nothing where it stays empty. */
function mediaFor(graph: GraphBuilder, input: ToyInput, reader: string): string | undefined {
  const [kind, path] = [kindOf(input), pathOf(input)];
  const unsupported = (message: string): undefined =>
    void graph.notice('unsupported', message, reader);
  switch (kind) {
    case 'texture': {
      const [, standIn, label] = STOCK.find(([pattern]) => pattern.test(path)) ?? [
        path,
        'stone' as const,
        'Texture',
      ];
      if (input.sampler.srgb === 'true')
        unsupported(
          'A channel’s sRGB switch is not supported: the code gets the file’s own numbers.',
        );
      return graph.image(label, path, standIn, input.sampler.vflip === 'false');
    }
    case 'cubemap':
      return graph.panorama();
    case 'volume':
      unsupported('Volume textures are not supported. The channel reads flat noise in its place.');
      return graph.image('Volume noise', '', 'small-noise');
    case 'video':
      graph.notice(
        'missing-texture',
        'The video did not come with the shader. Drop one on the viewport.',
        reader,
      );
      return graph.inputPicture();
    case 'webcam':
      return graph.once('webcam', 'Webcam', () => ({ type: 'webcam' }));
    case 'keyboard':
      return unsupported('Keyboard input is not supported. No key is ever pressed.');
    case 'music':
    case 'musicstream':
    case 'mic':
      return unsupported('Audio input is not supported. The channel is silent.');
    default:
      return unsupported(
        `A channel of type ${JSON.stringify(kind)} is not supported, and stays empty.`,
      );
  }
}

function noticeUnsupported(
  graph: GraphBuilder,
  passes: readonly Pick<ToyPass, 'type' | 'code'>[],
): void {
  const says = (message: string): void => graph.notice('unsupported', message);
  if (passes.some(({ type }) => type === 'sound'))
    says('Audio is not supported. The Sound pass is left out.');
  if (passes.some(({ type }) => type === 'cubemap'))
    says('Cube-map passes are not supported, and are left out.');
  if (passes.some(({ code }) => /\bvoid\s+mainVR\b/.test(code)))
    says('VR is not supported. mainVR is not called.');
}

function creditOf({ id, name, username }: ToyShader['info']): string {
  const title = [name && `“${name}”`, username && `by ${username}`].filter(Boolean).join(' ');
  // Only a shader with an id has been on the site.
  const origin = /^\w{6}$/.test(id) ? [`https://www.shadertoy.com/view/${id}`, LICENCE] : [];
  return username || origin.length > 0 ? [title, ...origin].filter(Boolean).join('\n') : '';
}

export function importShadertoyFile(graph: GraphBuilder, { info, renderpass }: ToyShader): void {
  const passes = renderpass
    .filter(({ type }) => type === 'buffer' || type === 'image')
    .sort((a, b) => slotOf(a) - slotOf(b));
  if (passes.at(-1)?.type !== 'image')
    throw new ImportFault(
      'no-picture',
      'This Shadertoy shader has no Image pass, so there is nothing to show.',
    );
  if (info.name) graph.doc.name = info.name;
  if (info.description) graph.doc.description = info.description;
  noticeUnsupported(graph, renderpass);

  const commonCode = renderpass.find(({ type }) => type === 'common')?.code ?? '';
  const common = graph.sharedText('common', 'Common', commonCode, passes.length);
  const ids = passes.map((pass) => {
    const label = pass.type === 'image' ? 'Image' : `Buffer ${'ABCD'[slotOf(pass)]}`;
    return graph.addCode(label, {
      code: pass.code || ' ',
      common,
      lookups: lookupsOf(pass),
      credit: creditOf(info),
    });
  });
  passes.forEach(({ inputs }, index) => {
    const id = ids[index] as string;
    const samplers = graph.samplersOf(id);
    for (const input of inputs) {
      const sampler = `iChannel${input.channel}`;
      if (!samplers.includes(sampler)) continue;
      const writer = writerOf(input, passes);
      const from =
        kindOf(input) === 'buffer'
          ? ids[writer] && graph.buffer(ids[writer], writer < index)
          : mediaFor(graph, input, id);
      if (from) graph.connect(from, id, sampler, samplingOf(input));
    }
  });
  graph.show(`${ids.at(-1)}.out`);
}

/** Pasted code does not say what its channels were. A lookup that counts in 256 texels wants noise. */
export function importShadertoyCode(graph: GraphBuilder, code: string): void {
  noticeUnsupported(graph, [{ type: 'image', code }]);
  const lookups = /\biChannel\d/.test(code) ? 'cube' : undefined;
  const id = graph.addCode(graph.doc.name ?? 'Image', { code, lookups });
  for (const sampler of graph.samplersOf(id)) {
    const isNoise = new RegExp(String.raw`${sampler}\s*,[^;]*\b25[56]\b`).test(code);
    graph.connect(graph.image(sampler, '', isNoise ? 'noise' : undefined, isNoise), id, sampler, {
      wrap: 'repeat',
    });
  }
  graph.show(`${id}.out`);
}
