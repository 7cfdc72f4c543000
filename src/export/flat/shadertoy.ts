import { userParameters } from '../../plan/host.ts';
import type { Plan, PlanParameter, TextureSource } from '../../plan/plan.ts';
import { ExportRefusal } from '../exported.ts';
import type { Exported, ExportFile } from '../exported.ts';
import { identifiersIn, printDeclarations, sections } from '../glsl-text/declarations.ts';
import type { Declaration } from '../glsl-text/declarations.ts';
import { MergedSource } from '../glsl-text/merged-source.ts';
import { commentText, fileStem, markdownText, planComment } from '../text.ts';
import { IMAGE_FUNCTIONS, IMAGE_NAMES, imageConstants, imageFunctions } from './images.ts';
import type { Image } from './images.ts';
import { assignBuffers } from './shadertoy-buffers.ts';
import * as read from './shadertoy-images.ts';
import { addStage, constantName, DECODE_SRGB, texturesOf, uniformOf } from './stage-source.ts';
import type { HostValues } from './stage-source.ts';
import { flatStages, isFullSize, refuseMeshes } from './stages.ts';
import type { Stage } from './stages.ts';

const CHANNEL_COUNT = 4;
const FRAME: HostValues['frame'] = {
  uResolution: 'iResolution.xy',
  uPixelRatio: 'PIXEL_RATIO',
  uTime: 'iTime',
  uDeltaTime: 'iTimeDelta',
  uFrame: 'float(iFrame)',
  uPointer: 'POINTER',
  uPointerDown: 'float(iMouse.z > 0.0)',
  uPointerDrag: '(iMouse / iResolution.xyxy)',
};
const SHADERTOY_NAMES =
  `iResolution iTime iTimeDelta iFrame iFrameRate iMouse iDate iSampleRate iChannelTime
  iChannelResolution iChannel0 iChannel1 iChannel2 iChannel3 mainImage HW_PERFORMANCE`.split(/\s+/);
/** By a name that shows that one is needed. */
const HELPERS = {
  PIXEL_RATIO: '// Device pixels for each pixel of the graph.\nconst float PIXEL_RATIO = 1.0;',
  POINTER:
    '// In the middle until it is first pressed.\n#define POINTER (iMouse.xy == vec2(0.0) ? vec2(0.5) : iMouse.xy / iResolution.xy)',
  decodeSrgb: DECODE_SRGB,
  packPair: read.PACKING,
  unpackBytes: read.UNPACK_BYTES,
};

interface Tab {
  title: string;
  stages: Stage[];
  /** A buffer, or the id of a picture. */
  channels: (Tab | string)[];
}

function planTabs(plan: Plan, stages: Stage[]): Tab[] {
  const tabs: Tab[] = [
    ...assignBuffers(stages).map((held, index) => ({
      title: `Buffer ${'ABCD'[index]}`,
      stages: held,
      channels: [],
    })),
    { title: 'Image', stages: stages.slice(-1), channels: [] },
  ];
  for (const tab of tabs) {
    const sources = tab.stages.flatMap(({ reads }) =>
      [...reads.values()].map(({ stage }) => stage),
    );
    const pictures = texturesOf(tab.stages).filter(
      (id) => !read.isTable(plan.textures[id] as TextureSource),
    );
    tab.channels = [
      ...pictures,
      ...tabs.filter((other) => other.stages.some((stage) => sources.includes(stage))),
    ];
    if (tab.channels.length <= CHANNEL_COUNT) continue;
    throw new ExportRefusal(
      `One pass reads ${tab.channels.length} pictures, and a Shadertoy tab has ${CHANNEL_COUNT} channels.`,
      [...tab.stages, ...sources].map(({ path }) => path),
      'Combine some of them earlier, or export as isf, three, html or glsl.',
    );
  }
  return tabs;
}

function channelSettings(plan: Plan, { channels }: Tab): string[] {
  return channels.map((channel, index) => {
    if (typeof channel !== 'string') {
      const { filter = 'nearest', wrap = 'clamp' } = read.channelSampling(channel.stages) ?? {};
      return `iChannel${index}: ${channel.title} (Filter ${filter}, Wrap ${wrap})`;
    }
    const what = plan.textures[channel]?.kind === 'webcam' ? 'Webcam' : 'any picture or video';
    return `iChannel${index}: ${what} (VFlip on)`;
  });
}

function imagesOf(plan: Plan, { stages, channels }: Tab): Image[] {
  const buffers = channels.flatMap((channel, index) =>
    typeof channel === 'string'
      ? []
      : channel.stages.map((stage) =>
          read.bufferImage(plan, stage, channel.stages, `iChannel${index}`),
        ),
  );
  const textures = texturesOf(stages).map((id) => {
    const source = plan.textures[id] as TextureSource;
    return read.isTable(source)
      ? read.tableImage(id, source)
      : read.pictureImage(id, source, `iChannel${channels.indexOf(id)}`);
  });
  return [...buffers, ...textures];
}

function hostValues(plan: Plan, tab: Tab, isDirect: boolean): HostValues {
  const channelOf = (stage: Stage): number =>
    tab.channels.findIndex(
      (channel) => typeof channel !== 'string' && channel.stages.includes(stage),
    );
  const picture = (id: string): string => constantName('PICTURE', id);
  return {
    frame: FRAME,
    parameter: (name) => uniformOf(plan, name),
    buffer: (stage) => (isDirect ? `iChannel${channelOf(stage)}` : constantName('PASS', stage.id)),
    texture: picture,
    textureSize: (id) => `levelSize(${picture(id)}, 0.0)`,
    builtIns: isDirect ? undefined : IMAGE_FUNCTIONS,
  };
}

function mainImage(plan: Plan, { stages }: Tab, entries: readonly string[]): string {
  const outputs = stages.length === 1 ? ['fragColor'] : ['first', 'second'];
  const lines = stages.flatMap((stage, index) => {
    const [output, size] = [outputs[index], read.sizeOf(plan, stage)];
    const call = `${entries[index]}(${output}, fragCoord / ${size});`;
    if (isFullSize(stage)) return call;
    return [`${output} = vec4(0.0);`, `if (all(lessThan(fragCoord, ${size}))) ${call}`];
  });
  const body =
    stages.length === 1
      ? lines
      : ['vec4 first, second;', ...lines, 'fragColor = packPair(first, second);'];
  return `void mainImage(out vec4 fragColor, in vec2 fragCoord) {\n  ${body.join('\n  ')}\n}`;
}

function parameterText({ uniform, type, value, label }: PlanParameter): string {
  const numbers = [value]
    .flat()
    .map((number) => String(Number(number.toPrecision(8))).replace(/^-?\d+$/, '$&.0'));
  const glslType = type === 'color' ? 'vec4' : type;
  const literal = type === 'float' ? numbers[0] : `${glslType}(${numbers.join(', ')})`;
  return `const ${glslType} ${uniform} = ${literal}; // ${commentText(label)}${type === 'color' ? ', in linear light' : ''}`;
}

/** What reads nothing of Shadertoy's, which the Common tab cannot see, and nothing of one tab's. */
function commonDeclarations(merged: MergedSource, perTab: readonly string[]): Set<Declaration> {
  const local = new Set(perTab);
  const common = new Set<Declaration>();
  for (const declaration of merged.declarations) {
    if ([...identifiersIn(declaration.text)].some((name) => local.has(name)))
      declaration.names.forEach((name) => local.add(name));
    else common.add(declaration);
  }
  return common;
}

function readme(plan: Plan, tabs: readonly Tab[]): ExportFile {
  const rows = tabs.map(
    (tab) =>
      `| ${tab.title} | \`${fileStem(tab.title)}.glsl\` | ${channelSettings(plan, tab).join('; ') || 'none'} |`,
  );
  const content = sections(
    `# ${markdownText(plan.name)}`,
    'Add these tabs to a new shader on Shadertoy, paste each file, and set its channels.',
    [
      '| tab | file | channels |',
      '| --- | --- | --- |',
      '| Common | `common.glsl` | |',
      ...rows,
    ].join('\n'),
    'Parameters are constants at the top of Common. Shadertoy ignores alpha, and follows the pointer\nonly while it is pressed.',
  );
  return { name: 'README.md', content };
}

export function exportShadertoy(plan: Plan): Exported {
  refuseMeshes(plan, 'Shadertoy');
  const stages = flatStages(plan);
  read.refuseFiles(plan);
  const tabs = planTabs(plan, stages);
  const images = tabs.map((tab) => imagesOf(plan, tab));
  const isDirect = images.flat().every(({ sample }) => sample);
  const tables = Object.entries(plan.textures).flatMap(([id, source]) =>
    read.isTable(source) ? read.tableText(id, source) : [],
  );
  const perTab = [
    ...SHADERTOY_NAMES,
    ...IMAGE_NAMES,
    ...images.flat().map(({ name }) => name),
    'POINTER',
    'fragColor',
  ];
  const tableNames = Object.keys(plan.textures).map((id) => constantName('TABLE', id));
  const merged = new MergedSource({
    reserved: [...perTab, ...Object.keys(HELPERS), ...tableNames, 'unpackHalf'],
    taken: ['first', 'second', 'fragCoord'],
  });
  const mains = tabs.map((tab) =>
    mainImage(
      plan,
      tab,
      tab.stages.map((stage) => addStage(merged, stage, hostValues(plan, tab, isDirect))),
    ),
  );
  const common = commonDeclarations(merged, perTab);

  const files = tabs.map((tab, index) => {
    const [main = '', own = []] = [mains[index], images[index]];
    const code = printDeclarations(merged.neededBy(main).filter((needed) => !common.has(needed)));
    const heading = [
      `${tab.title}: ${tab.stages.map(({ label }) => commentText(label)).join('; ')}`,
      ...channelSettings(plan, tab),
    ];
    const reading = isDirect ? [] : [imageConstants(own), imageFunctions(own, code)];
    return {
      name: `${fileStem(tab.title)}.glsl`,
      content: sections(`// ${heading.join('\n// ')}`, ...reading, code, main),
    };
  });
  const shared = printDeclarations([...common]);
  const used = identifiersIn(shared + files.map(({ content }) => content).join(''));
  const content = sections(
    planComment(plan),
    userParameters(plan).map(parameterText).join('\n'),
    ...Object.entries(HELPERS).map(([name, text]) => used.has(name) && text),
    shared,
    ...tables,
  );
  const notes = tabs.some(({ channels }) => channels.length > 0)
    ? ['Set the channels of each tab as its first lines say.']
    : [];
  return {
    files: [
      ...files.slice(-1),
      { name: 'common.glsl', content },
      ...files.slice(0, -1),
      readme(plan, tabs),
    ],
    notes,
  };
}
