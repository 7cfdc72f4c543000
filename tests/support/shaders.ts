/** Shaders in other hosts' formats, for the importers' tests. */
import { encode } from 'fast-png';
import { importShader } from '../../src/import/import-shader.ts';
import { library } from '../../src/library/library.ts';

export const tryImport = (content, beside = {}, name = 'sample.fs') =>
  importShader({ name, content }, library, (path) => {
    const file = Object.hasOwn(beside, path) ? beside[path] : undefined;
    return typeof file === 'string' ? new TextEncoder().encode(file) : file;
  });

export function imported(...args) {
  const { document, diagnostics } = tryImport(...args);
  if (!document) throw new Error(diagnostics[0].message);
  return document;
}

export const mainImage = (body, before = '') =>
  `${before}\nvoid mainImage(out vec4 color, in vec2 pixel) {\n  vec2 uv = pixel / iResolution.xy;\n  ${body}\n}\n`;

export const isfText = (header, code) => `/*${JSON.stringify(header, null, 2)}*/\n${code}`;

const BUFFER_IDS = { A: '4dXGR8', B: 'XsXGR8', C: '4sXGR8', D: 'XdfGR8' };

/** `passes` has the keys A to D and `image`. A channel is `{ buffer }` or `{ type, filepath }`. */
export function shadertoyJson({ common, ...passes }, info = {}) {
  const input = ({ buffer, filter = 'linear', wrap = 'clamp', ...rest }, channel) => ({
    channel,
    ...(buffer && { type: 'buffer', id: BUFFER_IDS[buffer] }),
    ...rest,
    sampler: { filter, wrap, vflip: rest.vflip ?? 'true', srgb: 'false' },
  });
  const renderpass = Object.entries(passes).map(([key, { code, channels = [] }]) => ({
    name: key in BUFFER_IDS ? `Buffer ${key}` : key,
    type: key in BUFFER_IDS ? 'buffer' : key,
    code,
    inputs: channels.map(input),
    outputs: [{ id: BUFFER_IDS[key] ?? '4dfGRr', channel: 0 }],
  }));
  if (common)
    renderpass.push({ name: 'Common', type: 'common', code: common, inputs: [], outputs: [] });
  return JSON.stringify({ ver: '0.1', info: { name: 'Sample', ...info }, renderpass });
}

/** A picture with no two texels alike: its bytes bottom row first, and as a file. */
export function samplePicture(width, height, { opaque = true } = {}) {
  const texel = (x, y) => [
    (x * 53 + y * 19) % 256,
    (x * 11 + y * 67) % 256,
    (x * y * 29 + 90) % 256,
    opaque ? 255 : (x * 71 + y * 37) % 256,
  ];
  const rows = Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => texel(x, y)).flat(),
  );
  const file = encode({ width, height, data: Uint8Array.from(rows.toReversed().flat()) });
  return { width, height, texels: Uint8Array.from(rows.flat()), file };
}
