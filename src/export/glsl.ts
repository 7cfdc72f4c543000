/** Shader files, and a manifest that says all that an engine must do to run them. */
import { isDeepData } from '../assets/media-file.ts';
import { buildGeometry } from '../geometry/build-geometry.ts';
import { FRAME_UNIFORMS } from '../plan/plan.ts';
import type { Binding, Pass, Plan, Target } from '../plan/plan.ts';
import { sideText } from '../plan/size-formula.ts';
import { ExportRefusal } from './exported.ts';
import type { Exported, ExportFile } from './exported.ts';
import { glslReadme } from './glsl-readme.ts';
import { fileOfId } from './text.ts';
import { textureFile } from './texture-files.ts';

interface Part {
  id: string;
  entry: object;
  file: ExportFile;
}

function targetEntry({ format, scale, size, sampling, history, scene }: Target): object {
  const names = {
    width: 'width',
    height: 'height',
    parameter: (name: string) => `parameter(${JSON.stringify(name)})`,
  };
  return {
    format,
    scale,
    size: size?.map((side) => sideText(side, names)),
    ...(sampling ?? { filter: format === 'r32f' ? 'nearest' : 'linear', wrap: 'clamp' }),
    feedback: !!history,
    depth: !!scene,
    samples: scene ? 4 : 1,
  };
}

function uniformEntry(binding: Binding): object {
  return binding.kind === 'texture' ? { kind: binding.kind, texture: binding.texture } : binding;
}

function passEntry({ id, label, reason, target, uniforms, draw }: Pass): object {
  return {
    id,
    label,
    reason,
    vertex: fileOfId(id, 'vert'),
    fragment: fileOfId(id, 'frag'),
    target,
    uniforms: Object.fromEntries(
      Object.entries(uniforms).map(([name, binding]) => [name, uniformEntry(binding)]),
    ),
    draw: draw && { ...draw, geometryPath: undefined },
  };
}

function textureParts(plan: Plan): Part[] {
  return Object.entries(plan.textures).map(([id, source]) => {
    const file = textureFile(id, source);
    const [{ name, width, height }, { filter, wrap }] = [file, source];
    const content = source.kind === 'image' ? source.content : 'data';
    return {
      id,
      file,
      entry: {
        file: name,
        width,
        height,
        content,
        ...(isDeepData(source) && { bitDepth: 16 }),
        filter,
        wrap,
        anisotropy: filter === 'mipmap' && !source.isotropic ? 8 : 1,
      },
    };
  });
}

/** One little-endian file: the indices, then each attribute in turn. */
async function geometryPart(plan: Plan, id: string): Promise<Part> {
  const { indices, attributes } = await buildGeometry(plan.geometries[id]!).catch(
    (error: Error) => {
      const paths = plan.passes.flatMap(({ draw }) =>
        draw?.geometry === id ? [draw.geometryPath] : [],
      );
      throw new ExportRefusal(error.message, paths, '');
    },
  );
  const arrays = [indices, ...Object.values(attributes).map(({ values }) => values)];
  const content = new Uint8Array(arrays.reduce((sum, { byteLength }) => sum + byteLength, 0));
  let end = 0;
  const place = ({ buffer, byteOffset, byteLength }: ArrayBufferView): number => {
    content.set(new Uint8Array(buffer, byteOffset, byteLength), end);
    end += byteLength;
    return end - byteLength;
  };
  const entry = {
    file: fileOfId(id, 'bin'),
    vertexCount: attributes.aPosition.values.length / 3,
    indices: { type: 'uint32', count: indices.length, byteOffset: place(indices) },
    attributes: Object.fromEntries(
      Object.entries(attributes).map(([name, { size, values }]) => [
        name,
        { type: 'float32', size, byteOffset: place(values) },
      ]),
    ),
  };
  return { id, entry, file: { name: entry.file, content } };
}

export async function exportGlsl(plan: Plan): Promise<Exported> {
  const textures = textureParts(plan);
  const geometries = await Promise.all(
    Object.keys(plan.geometries).map((id) => geometryPart(plan, id)),
  );
  const byId = (parts: Part[]): object =>
    Object.fromEntries(parts.map(({ id, entry }) => [id, entry]));
  const manifest = {
    version: 1,
    name: plan.name,
    size: plan.size,
    credits: plan.credits,
    frameUniforms: Object.fromEntries(
      Object.entries(FRAME_UNIFORMS).filter(([name]) =>
        plan.passes.some(({ uniforms }) => name in uniforms),
      ),
    ),
    parameters: plan.parameters,
    targets: Object.fromEntries(plan.targets.map((target) => [target.id, targetEntry(target)])),
    textures: byId(textures),
    geometries: byId(geometries),
    passes: plan.passes.map(passEntry),
  };
  const files = [
    ...plan.passes.flatMap(({ id, fragment, vertex }) => [
      { name: fileOfId(id, 'frag'), content: fragment.source },
      { name: fileOfId(id, 'vert'), content: vertex.source },
    ]),
    { name: 'manifest.json', content: `${JSON.stringify(manifest, null, 2)}\n` },
    { name: 'README.md', content: glslReadme(plan) },
    ...[...textures, ...geometries].map(({ file }) => file),
  ];
  return { files, notes: [] };
}
