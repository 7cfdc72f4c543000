import { userParameters } from '../../plan/host.ts';
import type { Plan } from '../../plan/plan.ts';
import { sideText } from '../../plan/size-formula.ts';
import type { Exported } from '../exported.ts';
import { identifiersIn, printDeclarations, sections } from '../glsl-text/declarations.ts';
import { MergedSource } from '../glsl-text/merged-source.ts';
import { fileStem } from '../text.ts';
import {
  IMAGE_FUNCTIONS,
  IMAGE_NAMES,
  imageConstants,
  imageFunctions,
  withoutMipmaps,
} from './images.ts';
import type { Image } from './images.ts';
import { portablePlan, withOldVersions } from './isf-dialect.ts';
import { isfPicture, parameterInputs, readerOf, readFunction, STORE_COLOR } from './isf-inputs.ts';
import type { IsfInput, IsfPicture } from './isf-inputs.ts';
import { addStage, constantName, DECODE_SRGB, uniformOf } from './stage-source.ts';
import type { HostValues } from './stage-source.ts';
import { flatStages, isFullSize, refuseMeshes, samplingOf } from './stages.ts';
import type { Stage } from './stages.ts';

const ISF_NAMES =
  'PASSINDEX RENDERSIZE TIME TIMEDELTA FRAMEINDEX DATE IMG_SIZE IMG_PIXEL IMG_NORM_PIXEL IMG_THIS_PIXEL IMG_THIS_NORM_PIXEL isf_FragNormCoord vv_FragNormCoord'.split(
    ' ',
  );
const POINTER_INPUTS: IsfInput[] = [
  {
    NAME: 'uPointer',
    LABEL: 'Pointer',
    TYPE: 'point2D',
    DEFAULT: [0.5, 0.5],
    MIN: [0, 0],
    MAX: [1, 1],
  },
  { NAME: 'uPointerDown', LABEL: 'Pointer down', TYPE: 'bool', DEFAULT: false },
];
/** In a smaller pass, RENDERSIZE is that pass's size. This empty buffer has the picture's. */
const FULL_SIZE = 'fullSize';

const bufferName = ({ id }: Stage): string =>
  `buffer_${id.replace('_', '_X').replaceAll('-', '_')}`;

function passEntry(plan: Plan, stage: Stage): object {
  if (!stage.target) return {};
  const { scale, size, history } = stage.target;
  const names = {
    width: '$WIDTH',
    height: '$HEIGHT',
    parameter: (name: string) => `$${uniformOf(plan, name)}`,
  };
  const [WIDTH, HEIGHT] =
    size?.map((side) => sideText(side, names)) ??
    [names.width, names.height].map((side) => `ceil(${side} * ${scale})`);
  return {
    TARGET: bufferName(stage),
    FLOAT: true,
    ...(history && { PERSISTENT: true }),
    ...(!isFullSize(stage) && { WIDTH, HEIGHT }),
  };
}

function bufferImage(stage: Stage): Image {
  const name = bufferName(stage);
  const sampling = withoutMipmaps(samplingOf(stage));
  const isUsual = sampling.filter === 'linear' && sampling.wrap === 'clamp';
  return {
    name: constantName('PASS', stage.id),
    size: `IMG_SIZE(${name})`,
    texel: `${readerOf(name)}((at + 0.5) / size)`,
    sampling,
    sample: isUsual ? `${readerOf(name)}(uv)` : undefined,
  };
}

function hostValues(stage: Stage, parameters: ReadonlyMap<string, { value: string }>): HostValues {
  return {
    frame: {
      uResolution: isFullSize(stage) ? 'RENDERSIZE' : `IMG_SIZE(${FULL_SIZE})`,
      uPixelRatio: 'PIXEL_RATIO',
      uTime: 'TIME',
      uDeltaTime: 'TIMEDELTA',
      uFrame: 'float(FRAMEINDEX)',
      uPointer: 'uPointer',
      uPointerDown: 'float(uPointerDown)',
      uPointerDrag: '(float(uPointerDown) * vec4(uPointer, uPointer.x, -uPointer.y))',
    },
    parameter: (name) => parameters.get(name)?.value ?? '',
    buffer: ({ id }) => constantName('PASS', id),
    texture: (id) => constantName('PICTURE', id),
    textureSize: (id) => `levelSize(${constantName('PICTURE', id)}, 0.0)`,
    builtIns: IMAGE_FUNCTIONS,
  };
}

function mainFunction(entries: readonly string[], firstIndex: number): string {
  const calls = entries.map((entry, index) => {
    const test =
      entries.length > 1
        ? `${index > 0 ? 'else ' : ''}if (PASSINDEX == ${firstIndex + index}) `
        : '';
    return `  ${test}${entry}(color, isf_FragNormCoord);\n`;
  });
  return `void main() {\n  vec4 color = vec4(0.0);\n${calls.join('')}  gl_FragColor = color;\n}`;
}

/** Hosts look for the end of the comment before they read its JSON, so users' text has no star. */
function header(metadata: object): string {
  const json = JSON.stringify(metadata, null, 2).replace(
    /\[\n[-+\de.,\s]+\]/g,
    (list) => `[${list.slice(1, -1).trim().replace(/\s+/g, ' ')}]`,
  );
  const inTexts = /^( *"(?:DESCRIPTION|CREDIT|LABEL)": )([^\n]*)/gm;
  return `/*${json.replace(inTexts, (_, key: string, text: string) => key + text.replaceAll('*', '\\u002a'))}*/`;
}

function notesFor(needs: readonly string[], pictures: readonly IsfPicture[]): string[] {
  const supplied = pictures.filter(({ file }) => !file).map(({ name }) => name);
  return [
    needs.length > 0 &&
      `It needs a host with GLSL 3.30 or ES 3.00, for ${needs.join('; ')}. Hosts on WebGL 1 cannot compile it.`,
    supplied.length > 0 && `The host supplies the image input ${supplied.join(' and ')}.`,
    pictures.some(({ file }) => file) && 'Keep the PNG files beside the shader.',
  ].filter((note) => note !== false);
}

/** `lettering` has the ids of the textures that were baked from text. */
export function exportIsf(plan: Plan, lettering: readonly string[]): Exported {
  const stem = fileStem(plan.name);
  refuseMeshes(plan, 'ISF');
  const { plan: portable, needs } = portablePlan(plan);
  const stages = flatStages(portable);
  const stored = stages.slice(0, -1);
  const parameters = new Map(
    userParameters(plan).map((parameter) => [parameter.name, parameterInputs(parameter)]),
  );
  const isShrunk = plan.passes.some(({ fragment }) =>
    /\b(shrunkDetail|pixelSteps|wrappedShrinkage)\b/.test(fragment.source),
  );
  const pictures = Object.entries(plan.textures).map(([id, source]) =>
    isfPicture(id, source, stem, { isLettering: lettering.includes(id), isShrunk }),
  );
  const images = [...stored.map(bufferImage), ...pictures.map(({ image }) => image)];
  const imageNames = [...stored.map(bufferName), ...pictures.map(({ name }) => name)];
  const inputs: IsfInput[] = [
    ...pictures
      .filter(({ file }) => !file)
      .map(({ name }): IsfInput => ({ NAME: name, TYPE: 'image' })),
    ...[...parameters.values()].flatMap((parameter) => parameter.inputs),
    ...POINTER_INPUTS.filter(({ NAME }) =>
      stages.some(({ uniforms }) => uniforms.has(NAME) || uniforms.has('uPointerDrag')),
    ),
  ];

  const merged = new MergedSource({
    reserved: [
      ...[...ISF_NAMES, ...IMAGE_NAMES, FULL_SIZE, 'PIXEL_RATIO', 'decodeSrgb', 'storeColor'],
      ...[
        ...imageNames,
        ...imageNames.map(readerOf),
        ...images.map(({ name }) => name),
        ...inputs.map(({ NAME }) => NAME),
      ],
    ],
  });
  const entries = stages.map((stage) => addStage(merged, stage, hostValues(stage, parameters)));
  const sizePasses = stored.every(isFullSize) ? [] : [{ TARGET: FULL_SIZE }];
  const { prelude, declarations } = withOldVersions(merged.declarations);
  const code = printDeclarations(declarations);
  const reading = imageFunctions(images, code);
  const used = identifiersIn(reading + code);
  const body = sections(
    used.has('PIXEL_RATIO') &&
      '// Device pixels for each pixel of the graph.\nconst float PIXEL_RATIO = 1.0;',
    prelude,
    (used.has('decodeSrgb') || used.has('storeColor')) && DECODE_SRGB,
    used.has('storeColor') && STORE_COLOR,
    imageConstants(images),
    imageNames.map(readFunction).join('\n'),
    reading,
    code,
    mainFunction(entries, sizePasses.length),
  );

  const imported = pictures.flatMap(({ name, file }) =>
    file ? [[name, { PATH: file.name }]] : [],
  );
  const metadata = {
    ISFVSN: '2',
    DESCRIPTION: plan.name,
    CREDIT: plan.credits?.join('; '),
    CATEGORIES: ['Tidewire'],
    INPUTS: inputs,
    ...(imported.length > 0 && { IMPORTED: Object.fromEntries(imported) }),
    PASSES: [...sizePasses, ...stages.map((stage) => passEntry(plan, stage))],
  };
  // Hosts rewrite these in comments too, where they can only have come from a label.
  const inert = body.replace(/\/\/.*/g, (comment) => comment.replace(/\$|IMG(?=_)/g, '$& '));
  const files = [
    { name: `${stem}.fs`, content: `${header(metadata)}\n\n${inert}` },
    ...pictures.flatMap(({ file }) => file ?? []),
  ];
  return { files, notes: notesFor(needs, pictures) };
}
