/** The `postprocessing` export. Its classes are in src/standalone/postprocessing.ts. */
import { needsHostTexture } from '../../plan/host.ts';
import type { Pass, Plan } from '../../plan/plan.ts';
import { printReadable } from '../../shader/print/readable.ts';
import { readModule } from '../../shader/read/read.ts';
import { local, read } from '../../shader/tree/build.ts';
import { VEC4 } from '../../shader/tree/types.ts';
import { mainOf, replaceInBlock, withBody, withRoutines } from '../../shader/tree/walk.ts';
import type { Exported } from '../exported.ts';
import {
  declarationsOf,
  identifiersIn,
  printDeclarations,
  sections,
} from '../glsl-text/declarations.ts';
import { MergedSource } from '../glsl-text/merged-source.ts';
import { glslCode, literal, planSource } from '../plan-source.ts';
import { fileStem, markdownText, pascalCase } from '../text.ts';
import {
  codeBlock,
  moduleText,
  parameterExample,
  SHARED_MEMBERS,
  typesText,
} from './module-text.ts';
import { EFFECT_NAMES } from './three-names.ts';

type Kind = 'Effect' | 'Pass';

function inputUniform(plan: Plan, { uniforms }: Pass): string | undefined {
  return Object.entries(uniforms).find(([, binding]) => {
    const source = binding.kind === 'texture' ? plan.textures[binding.texture] : undefined;
    return source?.kind === 'data' && source.host === 'color';
  })?.[0];
}

const OWN_COLOR = local('tidewire_ownColor', VEC4, { storage: 'uniform' });

/** At the effect's own pixel, the input is what the effects before it made. */
function withOwnColor({ fragment }: Pass, input: string | undefined): string {
  const module = readModule(fragment);
  const main = mainOf(module);
  const body = replaceInBlock(main.body, ({ name, args: [sampler, uv] }) => {
    const isOwn =
      name === 'textureLod' && sampler?.variable?.name === input && uv?.variable?.storage === 'in';
    return isOwn ? read(OWN_COLOR) : undefined;
  });
  return printReadable(withRoutines(module, [withBody(main, body)])).source;
}

function effectShader(plan: Plan, pass: Pass): string {
  const input = inputUniform(plan, pass);
  const replacements = new Map([
    ['vUv', 'vUv'],
    ['fragColor', 'outputColor'],
  ]);
  if (input) replacements.set(input, 'inputBuffer').set(OWN_COLOR.name, 'inputColor');
  const source = withOwnColor(pass, input);
  // An EffectPass capitalises the names that it prefixes, so `Cell` and `cell` would become one.
  const names = declarationsOf(source).flatMap(({ names }) => names);
  const twins = names.flatMap((name) =>
    /^[a-z]/.test(name) ? name.charAt(0).toUpperCase() + name.slice(1) : [],
  );
  const merged = new MergedSource({
    ...EFFECT_NAMES,
    reserved: [...EFFECT_NAMES.reserved, ...twins],
  });
  const parameters = 'const in vec4 inputColor, const in vec2 vUv, out vec4 outputColor';
  merged.add(source, { replacements, entry: { name: 'mainImage', parameters } });

  const { declarations } = merged;
  // The EffectPass looks for these words in comments too.
  const code = printDeclarations(declarations).replace(/\/\/.*/g, (comment) =>
    comment.replace(/main(?=Uv)|\$|FRAGMENT(?=_)/g, '$& '),
  );
  return `const effect = ${literal({
    fragmentShader: glslCode(`precision highp int;\nprecision highp sampler2D;\n\n${code}\n`),
    uniforms: Object.fromEntries(Object.entries(pass.uniforms).filter(([name]) => name !== input)),
    readsAround: identifiersIn(code).has('inputBuffer'),
    types: declarations
      .filter(({ kind }) => kind !== 'function' && kind !== 'interface')
      .flatMap(({ names }) => names),
  })};`;
}

function types(plan: Plan, kind: Kind, create: string): string {
  const hasDepth = needsHostTexture(plan, 'depth');
  const option =
    kind === 'Effect'
      ? '\n  blendFunction?: POSTPROCESSING.BlendFunction;'
      : hasDepth
        ? '\n  /** The camera of the RenderPass, to read its depth. */\n  camera: THREE.PerspectiveCamera;'
        : '';
  const text = typesText(
    plan,
    `export interface Options {\n  parameters?: Partial<Parameters>;${option}\n}`,
    `export interface Graph${kind} extends POSTPROCESSING.${kind} {
${SHARED_MEMBERS}
  /** Of the next frame, in seconds. The composer moves it on. */
  time: number;
  pointer?: Pointer;${kind === 'Pass' ? '\n  /** Clears trails and other feedback. */\n  reset(): void;' : ''}
}`,
    `export function ${create}(options${hasDepth ? '' : '?'}: Options): Graph${kind};\nexport default ${create};`,
  );
  return `import type * as POSTPROCESSING from 'postprocessing';\n${text}`;
}

function usage(plan: Plan, kind: Kind, create: string, file: string): string {
  const name = kind.toLowerCase();
  const options = needsHostTexture(plan, 'depth') ? '{ camera }' : '';
  return sections(
    `# ${markdownText(plan.name)}`,
    codeBlock(
      'js',
      `import { EffectComposer, ${kind === 'Effect' ? 'EffectPass, ' : ''}RenderPass } from 'postprocessing';
import { HalfFloatType } from 'three';
import { ${create} } from './${file}';

const ${name} = ${create}(${options});
${parameterExample(plan, name)}
const composer = new EffectComposer(renderer, { frameBufferType: HalfFloatType });
composer.addPass(new RenderPass(scene, camera));
composer.addPass(${kind === 'Effect' ? 'new EffectPass(camera, effect)' : 'pass'});
renderer.setAnimationLoop(() => composer.render());`,
    ),
    `With \`@react-three/postprocessing\`, create it in \`useMemo\` and put \`<primitive object={${name}} />\`\ninside \`<EffectComposer>\`.`,
  );
}

/** A plan of one pass becomes an Effect, and must write linear light. */
export function exportForComposer(plan: Plan, runtime: string): Exported {
  const [only, second] = plan.passes;
  const kind = only && !second ? 'Effect' : 'Pass';
  const [stem, create] = [fileStem(plan.name), `create${pascalCase(plan.name)}${kind}`];
  const code = moduleText(
    plan,
    runtime,
    `function create(options) {
  return new Graph${kind}(plan, ${kind === 'Effect' ? 'effect, ' : ''}options);
}

export { create as ${create}, create as default };`,
    ...(only && !second
      ? [effectShader(plan, only), planSource({ plan: { ...plan, passes: [] } })]
      : [planSource({ plan })]),
  );
  const files = [
    { name: `${stem}.js`, content: code },
    { name: `${stem}.d.ts`, content: types(plan, kind, create) },
    { name: 'README.md', content: usage(plan, kind, create, `${stem}.js`) },
  ];
  const notes = needsHostTexture(plan, 'color')
    ? []
    : ["It reads no Input Picture, so it replaces the composer's picture."];
  return { files, notes };
}
