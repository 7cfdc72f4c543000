/** The `three` export of a whole graph. Its player is src/standalone/three.ts. */
import { needsHostTexture } from '../../plan/host.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Exported } from '../exported.ts';
import { sections } from '../glsl-text/declarations.ts';
import { planSource } from '../plan-source.ts';
import { fileStem, markdownText, pascalCase } from '../text.ts';
import {
  CLOCK_MEMBERS,
  codeBlock,
  moduleText,
  parameterExample,
  SHARED_MEMBERS,
  typesText,
} from './module-text.ts';

function inputMembers(withInput: Plan | undefined): string {
  if (!withInput) return '';
  const color = `
  /** Replaces the graph's input picture. Give it on creating, if only as null; then it can be swapped. */
  input?: THREE.Texture | null;`;
  const depth = `
  /** The depth texture of the target that \`input\` was drawn to. */
  depth?: THREE.Texture | null;
  /** The camera that drew it. */
  camera?: THREE.PerspectiveCamera | null;`;
  return needsHostTexture(withInput, 'depth') ? color + depth : color;
}

function types(plan: Plan, create: string, inputs: string): string {
  return typesText(
    plan,
    `export interface Options {\n  parameters?: Partial<Parameters>;${inputs}\n}`,
    `export interface Frame {
${CLOCK_MEMBERS}
  /** A target gets linear light with straight alpha. Defaults to the canvas. */
  target?: THREE.WebGLRenderTarget | null;
}`,
    `export interface Picture {
${SHARED_MEMBERS}${inputs}
  /** Draws one frame, and leaves the renderer's state as it was. */
  render(frame: Frame): void;
  /** Optional: until it is called, the size follows the canvas or the target. */
  setSize(width: number, height: number, pixelRatio?: number): void;
  /** Clears trails and other feedback. */
  reset(): void;
  dispose(): void;
}`,
    `export function ${create}(renderer: THREE.WebGLRenderer, options?: Options): Picture;\nexport default ${create};`,
  );
}

function inputUsage(create: string, withInput: Plan): string {
  const hasDepth = needsHostTexture(withInput, 'depth');
  return `## On your own scene or texture\n\n${codeBlock(
    'js',
    `const target = new THREE.WebGLRenderTarget(width, height, {
  type: THREE.HalfFloatType,${hasDepth ? '\n  depthTexture: new THREE.DepthTexture(),' : ''}
});
const picture = ${create}(renderer, { input: target.texture${hasDepth ? ', depth: target.depthTexture, camera' : ''} });

renderer.setAnimationLoop((milliseconds) => {
  renderer.setRenderTarget(target);
  renderer.render(scene, camera);
  renderer.setRenderTarget(null);
  picture.render({ time: milliseconds / 1000 });
});`,
  )}`;
}

function usage(plan: Plan, create: string, file: string, withInput: Plan | undefined): string {
  const imported = `import { ${create} } from './${file}';`;
  return sections(
    `# ${markdownText(plan.name)}`,
    '## Three.js',
    codeBlock(
      'js',
      `import * as THREE from 'three';
${imported}

const renderer = new THREE.WebGLRenderer();
renderer.setSize(innerWidth, innerHeight);
document.body.append(renderer.domElement);

const picture = ${create}(renderer);
${parameterExample(plan, 'picture')}renderer.setAnimationLoop((milliseconds) => picture.render({ time: milliseconds / 1000 }));`,
    ),
    'To use it as a texture, pass a `target` to `render`, and give `target.texture` to a material.',
    withInput && inputUsage(create, withInput),
    '## React Three Fiber',
    codeBlock(
      'jsx',
      `import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useRef } from 'react';
${imported}

// Put it inside <Canvas>. A priority of 1 takes over the drawing.
export function Picture() {
  const renderer = useThree((state) => state.gl);
  const picture = useRef(null);
  useEffect(() => {
    const created = (picture.current = ${create}(renderer));
    return () => created.dispose();
  }, [renderer]);
  useFrame(({ clock }) => picture.current?.render({ time: clock.elapsedTime }), 1);
  return null;
}`,
    ),
    '## Threlte',
    codeBlock(
      'svelte',
      `<!-- Put it inside <Canvas autoRender={false} renderMode="always">. -->
<script>
  import { useTask, useThrelte } from '@threlte/core';
  import { onDestroy } from 'svelte';
  ${imported}

  const { renderer, renderStage } = useThrelte();
  const picture = ${create}(renderer);
  let time = 0;
  useTask((delta) => picture.render({ time: (time += delta) }), { stage: renderStage });
  onDestroy(() => picture.dispose());
</script>`,
    ),
  );
}

/** `withInput` is the same graph on the host's picture. */
export function exportPicture(own: Plan, withInput: Plan | undefined, runtime: string): Exported {
  const [stem, create] = [fileStem(own.name), `create${pascalCase(own.name)}`];
  const code = moduleText(
    own,
    runtime,
    `function create(renderer, options) {
  return new Picture({ own: plan${withInput ? ', withInput: planWithInput' : ''} }, renderer, options);
}

export { create as ${create}, create as default };`,
    planSource({ plan: own, ...(withInput && { planWithInput: withInput }) }),
  );
  const files = [
    { name: `${stem}.js`, content: code },
    { name: `${stem}.d.ts`, content: types(own, create, inputMembers(withInput)) },
    { name: 'README.md', content: usage(own, create, `${stem}.js`, withInput) },
  ];
  return { files, notes: [] };
}
