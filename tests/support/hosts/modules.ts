/** Exported modules on a Three.js renderer, and in the real postprocessing composer. */
import * as postprocessing from 'postprocessing';
import * as three from 'three';
import { expect } from 'vitest';
import * as webgl from './webgl.ts';

const context = webgl.createContext();
export const renderer = new three.WebGLRenderer({ canvas: context.canvas, context, alpha: true });
renderer.debug.onShaderError = (gl, program, ...shaders) => {
  const logs = [
    gl.getProgramInfoLog(program),
    ...shaders.map((shader) => gl.getShaderInfoLog(shader)),
  ];
  expect.soft(logs.join(''), 'shader errors').toBe('');
};
globalThis.hostPackages = { three, postprocessing };

/** Only these two packages can be imported. */
export function importExport(files) {
  const code = Object.entries(files)
    .find(([name]) => name.endsWith('.js'))[1]
    .replace(
      /^import (\{[^}]*\}) from "(\w+)";$/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = hostPackages.${from};`,
    );
  return import(
    /* @vite-ignore */ URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
  );
}

export async function inputTexture(png) {
  const texture = new three.Texture(await webgl.decodePng(png));
  return Object.assign(texture, { colorSpace: three.SRGBColorSpace, needsUpdate: true });
}

export async function playThree(files, take) {
  const { default: create } = await importExport(files);
  renderer.setSize(take.width, take.height, false);
  const picture = create(renderer, take.input && { input: await inputTexture(take.input) });
  await picture.ready;
  for (const { time, pointer } of webgl.framesOf(take)) {
    picture.render({ time, deltaTime: 1 / take.fps, pointer: { x: pointer[0], y: pointer[1] } });
  }
  picture.dispose();
  return webgl.readCanvas(context);
}

/** A scene, then the given effects and passes. The last of them keeps the take's clock. */
export async function compose(scene, camera, stages, take) {
  renderer.setSize(take.width, take.height, false);
  const composer = new postprocessing.EffectComposer(renderer, {
    frameBufferType: three.HalfFloatType,
  });
  composer.addPass(new postprocessing.RenderPass(scene, camera));
  const effects = stages.filter((stage) => stage instanceof postprocessing.Effect);
  if (effects.length > 0) composer.addPass(new postprocessing.EffectPass(camera, ...effects));
  for (const stage of stages) if (stage instanceof postprocessing.Pass) composer.addPass(stage);
  await Promise.all(stages.map(({ ready }) => ready));

  const frames = webgl.framesOf(take);
  stages.at(-1).time = frames[0].time;
  try {
    for (const { pointer } of frames) {
      stages.at(-1).pointer = { x: pointer[0], y: pointer[1] };
      composer.render(1 / take.fps);
    }
  } finally {
    composer.dispose();
    renderer.autoClear = true;
  }
  return webgl.readCanvas(context);
}

export async function playComposer(files, take) {
  const { default: create } = await importExport(files);
  const [scene, camera] = [new three.Scene(), new three.PerspectiveCamera()];
  if (take.input) scene.background = await inputTexture(take.input);
  return compose(scene, camera, [create({ camera })], take);
}
