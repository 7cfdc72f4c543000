/** The `three` export of one mesh's material. Its class is in src/standalone/material.ts. */
import { needsHostTexture } from '../../plan/host.ts';
import type { Binding, Pass, Plan, TextureSource } from '../../plan/plan.ts';
import type { Exported } from '../exported.ts';
import { sections } from '../glsl-text/declarations.ts';
import { glslCode, literal, planSource } from '../plan-source.ts';
import { fileStem, markdownText, pascalCase } from '../text.ts';
import { materialShaders } from './material-shaders.ts';
import {
  CLOCK_MEMBERS,
  codeBlock,
  moduleText,
  parameterExample,
  SHARED_MEMBERS,
  typesText,
} from './module-text.ts';

const SCENE_COLOR: TextureSource = {
  kind: 'data',
  host: 'color',
  width: 1,
  height: 1,
  texels: 'AAAAAA==',
  filter: 'linear',
  wrap: 'clamp',
};

function targetsRead({ uniforms }: Pass): string[] {
  return Object.values(uniforms).flatMap((binding) =>
    binding.kind === 'target' ? binding.target : [],
  );
}

/** Where the draw reads a copy of the scene behind it, it reads the host's picture instead. */
function onHostScene(plan: Plan, draw: Pass): Pass {
  const earlier = plan.passes.slice(0, plan.passes.indexOf(draw));
  const rebound = (binding: Binding): Binding => {
    const writer =
      binding.kind === 'target' && earlier.findLast(({ target }) => target === binding.target);
    const isCopy = writer && targetsRead(writer).includes(draw.target as string);
    return isCopy ? { kind: 'texture', texture: 'host scene', path: draw.path } : binding;
  };
  const uniforms = Object.entries(draw.uniforms).map(([name, binding]) => [name, rebound(binding)]);
  return { ...draw, uniforms: Object.fromEntries(uniforms) };
}

/** The part of the plan that draws what the surface reads. */
function supportOf(plan: Plan, surface: Pass, index: number): Plan {
  const kept = new Set<Pass>();
  const readers = new Map([[surface, index]]);
  // A Map's iterator also visits what is added on the way.
  for (const [reader, at] of readers) {
    for (const id of targetsRead(reader)) {
      const { history, scene } = plan.targets.find((target) => target.id === id) ?? {};
      const writers = [...plan.passes.entries()].filter(
        ([before, { target }]) => target === id && (history || before < at),
      );
      for (const [before, writer] of scene ? writers : writers.slice(-1)) {
        kept.add(writer);
        readers.set(writer, before);
      }
    }
  }
  const passes = plan.passes.filter((pass) => kept.has(pass));
  const bindings = [surface, ...passes].flatMap(({ uniforms }) => Object.values(uniforms));
  const only = <Source>(
    sources: Record<string, Source>,
    isUsed: (id: string) => boolean,
  ): Record<string, Source> =>
    Object.fromEntries(Object.entries(sources).filter(([id]) => isUsed(id)));
  return {
    ...plan,
    passes,
    targets: plan.targets.filter(({ id }) => passes.some(({ target }) => target === id)),
    textures: only({ ...plan.textures, 'host scene': SCENE_COLOR }, (id) =>
      bindings.some((binding) => 'texture' in binding && binding.texture === id),
    ),
    geometries: only(plan.geometries, (id) => passes.some(({ draw }) => draw?.geometry === id)),
  };
}

function types(plan: Plan, create: string, readsScene: boolean): string {
  const scene = `
  /** The camera, and the textures of a target with all that lies behind the surface. */
  camera: THREE.PerspectiveCamera;
  sceneColor: THREE.Texture;
  sceneDepth: THREE.Texture;`;
  return typesText(
    plan,
    `export interface Frame {\n${CLOCK_MEMBERS}${readsScene ? scene : ''}\n}`,
    `export interface SurfaceMaterial extends THREE.ShaderMaterial {
${SHARED_MEMBERS}
  /** Call it once a frame, before the mesh is rendered. */
  update(frame: Frame): void;
}`,
    `/** Adds how the surface runs along u and v, which normal maps and rebuilt normals follow. */
export function addSurfaceAxes<Geometry extends THREE.BufferGeometry>(geometry: Geometry): Geometry;`,
    `export function ${create}(renderer: THREE.WebGLRenderer, options?: { parameters?: Partial<Parameters> }): SurfaceMaterial;\nexport default ${create};`,
  );
}

function usage(plan: Plan, create: string, file: string, readsScene: boolean): string {
  const behind = `// The surface shows what lies behind it, so that is drawn first.
const behind = new THREE.WebGLRenderTarget(width, height, {
  type: THREE.HalfFloatType,
  depthTexture: new THREE.DepthTexture(),
});

renderer.setAnimationLoop((milliseconds) => {
  mesh.visible = false;
  renderer.setRenderTarget(behind);
  renderer.render(scene, camera);
  renderer.setRenderTarget(null);
  mesh.visible = true;
  material.update({ time: milliseconds / 1000, camera, sceneColor: behind.texture, sceneDepth: behind.depthTexture });`;
  const alone = `renderer.setAnimationLoop((milliseconds) => {\n  material.update({ time: milliseconds / 1000 });`;
  return sections(
    `# ${markdownText(plan.name)}`,
    codeBlock(
      'js',
      `import * as THREE from 'three';
import { addSurfaceAxes, ${create} } from './${file}';

const material = ${create}(renderer);
${parameterExample(plan, 'material')}const geometry = new THREE.PlaneGeometry(10, 10, 128, 128).rotateX(-Math.PI / 2);
const mesh = new THREE.Mesh(addSurfaceAxes(geometry), material);
scene.add(mesh);

${readsScene ? behind : alone}
  renderer.render(scene, camera);
});`,
    ),
    "It is lit by the graph's sun and sky, not by the lights of your scene. If the graph's opacity is\nbelow 1, set `material.transparent = true`, so that it is drawn after what is behind it.",
    'In React Three Fiber, use `<mesh material={material}>` and call `update` in `useFrame`. In Threlte,\nuse `<T.Mesh {material}>` and call it in `useTask`.',
  );
}

/** `plan` draws the node `id` alone, on the host's mesh. */
export function exportMaterial(plan: Plan, id: string, runtime: string): Exported {
  const index = plan.passes.findLastIndex(({ draw, path }) => draw && path[0] === id);
  const surface = onHostScene(plan, plan.passes[index] as Pass);
  const support = supportOf(plan, surface, index);
  const readsScene = needsHostTexture(support, 'color') || needsHostTexture(support, 'depth');
  const { vertexShader, fragmentShader } = materialShaders(surface);
  const { uniforms, draw } = surface;
  const [stem, create] = [`${fileStem(id)}-material`, `create${pascalCase(id)}Material`];
  const code = moduleText(
    plan,
    runtime,
    `function create(renderer, options) {
  return new SurfaceMaterial(plan, surface, renderer, options);
}

export { addSurfaceAxes, create as ${create}, create as default };`,
    `const surface = ${literal({ vertexShader: glslCode(vertexShader), fragmentShader: glslCode(fragmentShader), uniforms, draw })};`,
    planSource({ plan: support }),
  );
  const files = [
    { name: `${stem}.js`, content: code },
    { name: `${stem}.d.ts`, content: types(plan, create, readsScene) },
    { name: 'README.md', content: usage(plan, create, `${stem}.js`, readsScene) },
  ];
  return { files, notes: [] };
}
