/** Parameters and textures, as ISF's INPUTS and IMPORTED. */
import { decodeDeepPng } from '../../assets/deep-png.ts';
import { isDeepData } from '../../assets/media-file.ts';
import { linearToHex } from '../../plan/color.ts';
import { parameterRange } from '../../plan/parameter-range.ts';
import type { PlanParameter, TextureSource } from '../../plan/plan.ts';
import type { ExportFile } from '../exported.ts';
import { textureFile } from '../texture-files.ts';
import { byteSheet } from './byte-sheet.ts';
import { withoutMipmaps } from './images.ts';
import type { Image } from './images.ts';
import { levelOffset, mipSheet } from './mip-sheet.ts';
import { constantName } from './stage-source.ts';

export interface IsfInput {
  NAME: string;
  TYPE: 'float' | 'point2D' | 'color' | 'bool' | 'image';
  LABEL?: string;
  DEFAULT?: number | boolean | readonly number[];
  MIN?: number | readonly number[];
  MAX?: number | readonly number[];
}

function srgbOf(linear: readonly number[]): number[] {
  const bytes = linearToHex(linear).padEnd(9, 'f').slice(1).match(/../g) ?? [];
  return bytes.map((hex) => Number((parseInt(hex, 16) / 255).toFixed(6)));
}

/** ISF's colours are sRGB, and it has no vectors of three or four numbers. */
export function parameterInputs(parameter: PlanParameter): { inputs: IsfInput[]; value: string } {
  const { uniform: NAME, label: LABEL, type } = parameter;
  const values = [parameter.value].flat();
  const [MIN, MAX] = parameterRange(parameter);
  if (type === 'color') {
    return {
      inputs: [{ NAME, LABEL, TYPE: 'color', DEFAULT: srgbOf(values) }],
      value: `decodeSrgb(${NAME})`,
    };
  }
  if (type === 'float')
    return { inputs: [{ NAME, LABEL, TYPE: 'float', DEFAULT: values[0], MIN, MAX }], value: NAME };
  if (type === 'vec2') {
    const range = { MIN: [MIN, MIN], MAX: [MAX, MAX] };
    return { inputs: [{ NAME, LABEL, TYPE: 'point2D', DEFAULT: values, ...range }], value: NAME };
  }
  const inputs = values.map((DEFAULT, axis): IsfInput => {
    const letter = 'xyzw'[axis];
    return {
      NAME: `${NAME}_${letter}`,
      LABEL: `${LABEL} ${letter}`,
      TYPE: 'float',
      DEFAULT,
      MIN,
      MAX,
    };
  });
  return { inputs, value: `${type}(${inputs.map((input) => input.NAME).join(', ')})` };
}

/** A sheet of mipmaps is twice as wide, and hosts have their limits too. */
const WIDEST_WITH_MIPMAPS = 4096;

export interface IsfPicture {
  /** ISF's name for it. */
  name: string;
  image: Image;
  /** Without one, the host supplies the picture. */
  file?: ExportFile;
}

export const STORE_COLOR = `vec4 storeColor(vec4 texel) {
  return vec4(decodeSrgb(texel).rgb * texel.a, texel.a);
}`;

/** Some hosts find the arguments of IMG_NORM_PIXEL by commas and brackets, so they are plain names. */
export function readFunction(name: string): string {
  return `vec4 ${readerOf(name)}(vec2 uv) { return IMG_NORM_PIXEL(${name}, uv); }`;
}

export function readerOf(name: string): string {
  return `read_${name}`;
}

export function isfPicture(
  id: string,
  source: TextureSource,
  stem: string,
  { isLettering, isShrunk }: { isLettering: boolean; isShrunk: boolean },
): IsfPicture {
  const isInput = source.kind === 'data' && source.host !== undefined;
  const name = isInput && id === 'input' ? 'inputImage' : `picture_${id.replaceAll('-', '_')}`;
  const read = readerOf(name);
  const image: Image = {
    name: constantName('PICTURE', id),
    size: `IMG_SIZE(${name})`,
    texel: `decodeSrgb(${read}((at + 0.5) / size))`,
    sampling: withoutMipmaps(source),
  };
  if (source.kind === 'video')
    return { name, image: { ...image, texel: `storeColor(${read}((at + 0.5) / size))` } };
  if (isInput || source.kind === 'webcam') return { name, image };

  const { content, width, height } = textureFile(id, source);
  const file = { name: `${stem}-${id}.png`, content };
  const size = `vec2(${width}.0, ${height}.0)`;
  const isColor = source.kind === 'image' && source.content === 'color';
  const resolved = (stored: string): string => (isColor ? `storeColor(${stored})` : stored);
  const inSheet = (left: string, sheetWidth: number): string =>
    `${read}((at + vec2(${left}, 0.0) + 0.5) / vec2(${sheetWidth}.0, ${height}.0))`;
  if (source.kind === 'image' && isDeepData(source)) {
    const byte = (left: number): string =>
      `floor(255.0 * ${inSheet(`${left}.0`, 2 * width)} + 0.5)`;
    const texel = `(256.0 * ${byte(0)} + ${byte(width)}) / 65535.0`;
    const sheet = byteSheet(decodeDeepPng(source.name, content as Uint8Array));
    return { name, image: { ...image, size, texel }, file: { ...file, content: sheet } };
  }
  if (isLettering || (isShrunk && source.filter === 'mipmap' && width <= WIDEST_WITH_MIPMAPS)) {
    const sheet = mipSheet(
      content as Uint8Array,
      isLettering ? 'lettering' : isColor ? 'color' : 'data',
    );
    const texel = resolved(inSheet(levelOffset(width), sheet.width));
    return {
      name,
      image: { ...image, size, texel, sampling: source },
      file: { ...file, content: sheet.content },
    };
  }
  return { name, image: { ...image, size, texel: resolved(`${read}((at + 0.5) / size)`) }, file };
}
