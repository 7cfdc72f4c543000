/** Opens a glTF file that is held as a `data:` URL. Nothing is ever fetched. */
import { getDotPath, safeParse } from 'valibot';
import { fromBase64 } from '../plan/base64.ts';
import { GLTF } from './gltf-schema.ts';
import type { Gltf } from './gltf-schema.ts';

/** Its message goes on from the file's name: `"boat.glb" is cut short`. */
export class ModelFault extends Error {}

/** Bytes that are decoded only when they are read, so that checking a large model is quick. */
export interface Bytes {
  length: number;
  read(start: number, length: number): DataView;
}

const [MAGIC, JSON_CHUNK, BINARY_CHUNK] = [0x46546c67, 0x4e4f534a, 0x004e4942];
const [HEADER, CHUNK_HEADER] = [12, 8];

const COMPRESSIONS = new Map([
  ['KHR_draco_mesh_compression', 'Draco'],
  ['EXT_meshopt_compression', 'meshopt'],
  ['KHR_meshopt_compression', 'meshopt'],
]);
/** Quantized attributes are read, and the rest change only materials, textures and lights. */
const HARMLESS = /^(KHR_mesh_quantization$|KHR_lights_|(KHR|EXT)_(materials|texture)_)/;

export function damaged(cause: string): ModelFault {
  return new ModelFault(`is damaged: ${cause}.`);
}

function bytesOf(url: string): Bytes {
  const base64 = url.slice(url.indexOf(',') + 1).replace(/==?$/, '');
  return {
    length: Math.floor((base64.length * 3) / 4),
    read(start, length) {
      const text = base64.slice(Math.floor(start / 3) * 4, Math.ceil((start + length) / 3) * 4);
      try {
        return new DataView(fromBase64(text).buffer, start % 3, length);
      } catch {
        throw damaged('its data is not valid base64');
      }
    },
  };
}

function cutShort(file: Bytes, expected: number): ModelFault {
  return new ModelFault(
    `is cut short: it has ${file.length} bytes, and needs ${expected}. Export or copy it again.`,
  );
}

function chunksOf(file: Bytes): Map<number, Bytes> {
  if (file.length < HEADER) throw cutShort(file, HEADER);
  const header = file.read(0, HEADER);
  const [version, end] = [header.getUint32(4, true), header.getUint32(8, true)];
  if (version !== 2)
    throw new ModelFault(`is glTF version ${version}, and only version 2 is read.`);
  if (file.length < end) throw cutShort(file, end);

  const chunks = new Map<number, Bytes>();
  for (let next = HEADER; next + CHUNK_HEADER <= end && chunks.size < 2;) {
    const head = file.read(next, CHUNK_HEADER);
    const [start, length] = [next + CHUNK_HEADER, head.getUint32(0, true)];
    next = start + length;
    if (next > end) throw damaged('one of its chunks runs past its end');
    chunks.set(head.getUint32(4, true), {
      length,
      read: (from, size) => file.read(start + from, size),
    });
  }
  return chunks;
}

const textOf = (bytes: Bytes, length = bytes.length): string =>
  new TextDecoder().decode(bytes.read(0, length));

function readJson(bytes: Bytes): Gltf {
  const text = textOf(bytes).replaceAll('\0', '');
  let json: { asset?: { version?: unknown } } | null;
  try {
    json = JSON.parse(text);
  } catch {
    throw damaged('its JSON cannot be read');
  }
  const version = json?.asset?.version;
  if (typeof version !== 'string')
    throw new ModelFault('is not a glTF model: its JSON names no glTF version.');
  if (!version.startsWith('2'))
    throw new ModelFault(`is glTF version ${JSON.stringify(version)}, and only version 2 is read.`);
  const { success, output, issues } = safeParse(GLTF, json, { abortEarly: true });
  if (!success) throw damaged(`${getDotPath(issues[0])} is missing or not valid`);
  return output;
}

function refuseExtensions({ extensionsRequired }: Gltf): void {
  const needed = extensionsRequired.find((name) => !HARMLESS.test(name));
  if (needed === undefined) return;
  const compression = COMPRESSIONS.get(needed);
  throw new ModelFault(
    compression
      ? `uses ${compression} compression, which is not supported. Export it again without compression.`
      : `needs the glTF extension ${JSON.stringify(needed)}, which is not supported.`,
  );
}

export function openGltf(url: string): { gltf: Gltf; buffers: Bytes[] } {
  const file = bytesOf(url);
  if (file.length === 0) throw new ModelFault('is empty.');
  const isBinary = file.length >= 4 && file.read(0, 4).getUint32(0, true) === MAGIC;
  if (!isBinary && !textOf(file, Math.min(file.length, 256)).trimStart().startsWith('{'))
    throw new ModelFault('is not a glTF model. Export it as binary glTF (.glb).');

  const chunks = isBinary ? chunksOf(file) : new Map([[JSON_CHUNK, file]]);
  const json = chunks.get(JSON_CHUNK);
  if (!json) throw damaged('it has no JSON chunk');
  const gltf = readJson(json);
  refuseExtensions(gltf);

  const buffers = gltf.buffers.map(({ uri, byteLength }, i) => {
    if (uri !== undefined && !uri.startsWith('data:'))
      throw new ModelFault(
        `keeps its geometry in another file, ${JSON.stringify(uri.slice(0, 200))}. Export it as one binary glTF (.glb).`,
      );
    const bytes = uri === undefined ? chunks.get(BINARY_CHUNK) : bytesOf(uri);
    if (!bytes || bytes.length < byteLength)
      throw damaged(`buffer ${i} has ${bytes?.length ?? 0} of its ${byteLength} bytes`);
    return bytes;
  });
  return { gltf, buffers };
}
