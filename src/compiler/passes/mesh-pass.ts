/** The pass of one Draw Mesh node. */
import type { MeshFacts } from '../../definition/node.ts';
import type { Draw } from '../../plan/plan.ts';
import { PlanFailure } from '../fault.ts';
import { Body } from '../glsl/body.ts';
import { pascalCase } from '../glsl/names.ts';
import { Program } from '../glsl/program.ts';
import type { PlanContext } from '../glsl/program.ts';
import { sceneBackground, sceneInput, stillInput } from '../glsl/scene-inputs.ts';
import { FULL_DETAIL, ShaderWriter } from '../glsl/shader.ts';
import { stay } from '../glsl/spaces.ts';
import type { SpaceId } from '../glsl/spaces.ts';
import { ATTRIBUTES, VARYINGS } from '../glsl/stage.ts';
import type { MeshStage } from '../glsl/stage.ts';
import { fragmentCode } from '../glsl/surface.ts';
import { glslType } from '../glsl/text.ts';
import type { DraftPass, PassHeader } from './draft-pass.ts';
import { headingOf } from './screen-pass.ts';
import { upstreamMesh, valueName } from './steps.ts';
import type { Operand, Step } from './steps.ts';

export interface MeshPassContext {
  plan: PlanContext;
  scene: Step;
  geometry: Pick<Draw, 'geometry' | 'geometryPath'>;
  /** The id of a target that holds the scene's colour or linear depth from before this draw. */
  snapshot(what: 'color' | 'depth'): string;
}

const VARYING_SOURCES: Record<Exclude<keyof typeof VARYINGS, 'vUvScale'>, string> = {
  vUv: 'aUv',
  vRestPosition: 'position',
  vPosition: 'displaced.position',
  vNormal: 'displaced.normal',
  vTangent: 'displaced.tangent',
  vBitangent: 'displaced.bitangent',
  vColor: 'aColor',
  vInstance: 'float(gl_InstanceID)',
};

const input = (step: Step, name: string): Operand => step.inputs.get(name) as Operand;

function writeFog(main: Body, scene: Step, light: string): string {
  const { shader } = main;
  const { path, settings } = scene.node;
  const surface = fragmentCode(shader);
  const haze =
    settings.fog === 'background'
      ? sceneBackground(shader, `-${surface.view()}`)
      : stillInput(shader, scene, 'fogColor');
  const range = `distance(${sceneInput(shader, 'camera')}.position, vPosition)`;
  const amount = `fogAmount(${range}, ${stillInput(shader, scene, 'fogDensity')})`;
  const fogged = main.names.claim('fogged');
  main.comment('Fog thickens with the square of the distance.', path);
  main.add(`vec3 ${fogged} = mix(${light}, ${haze}.rgb, ${amount});`, path);
  return fogged;
}

function writeFragment(main: Body, draw: Step, scene: Step): void {
  const { path, settings } = draw.node;
  const [color, opacity] = [input(draw, 'color'), input(draw, 'opacity')];
  main.prepare([color, opacity]);
  const parts = [main.expression(color, 'color'), main.expression(opacity, 'float')];
  const [shaded, cover] = [main.names.claim('shaded'), main.names.claim('cover', 'surfaceCover')];
  main.comment('The surface, with its opacity.', path);
  main.add(`vec4 ${shaded} = finite(${parts[0]});`, path);
  main.add(`float ${cover} = clamp(${shaded}.a * ${parts[1]}, 0.0, 1.0);`, path);
  // A cut-out must not write depth. Other surfaces keep the early depth test that `discard` costs.
  if (opacity.kind === 'value' && settings.depthWrite)
    main.add(`if (${cover} <= 0.0) discard;`, path);
  const hasFog = scene.node.settings.fog !== 'none' && settings.fog;
  const light = hasFog ? writeFog(main, scene, `${shaded}.rgb`) : `${shaded}.rgb`;
  main.add(`fragColor = vec4(${light} * ${cover}, ${cover});`, path);
}

function writeDisplacement(main: Body, draw: Step): void {
  const { path, settings } = draw.node;
  const displacement = input(draw, 'displacement');
  if (displacement.type === 'vec2' || displacement.type === 'vec4') {
    const message = `Displacement takes a float or a vec3, but is given a ${displacement.type}.`;
    throw new PlanFailure({
      severity: 'error',
      code: 'type-mismatch',
      message,
      path,
      port: 'displacement',
    });
  }
  const offsetAt = (args: readonly string[]): string => {
    const call = { space: main.frame.space, args };
    if (displacement.type === 'vec3') return main.sample(displacement, 'vec3', call);
    return `vertex.normal * ${main.sample(displacement, 'float', call)}`;
  };
  main.comment(
    'Displacement: a number moves the vertex along its normal, a vector by itself.',
    path,
  );
  main.add('Vertex displaced = vertex;', path);
  main.add(`displaced.position += ${offsetAt(stay(main.frame.space).args)};`, path);
  if (settings.normals !== 'rebuilt' || displacement.kind !== 'value') return;

  const epsilon = main.evaluate(input(draw, 'epsilon'), 'float');
  main.comment('The normal is rebuilt from two displaced neighbours.', path);
  for (const [axis, uvAxis] of [
    ['tangent', 'vec2(1.0, 0.0)'],
    ['bitangent', 'vec2(0.0, 1.0)'],
  ] as const) {
    const [step, neighbour] = [
      main.names.claim(`${axis}Step`),
      main.names.claim(`${axis}Neighbour`),
    ];
    main.add(`float ${step} = max(${epsilon}, 1e-5) / max(length(vertex.${axis}), 1e-6);`, path);
    main.add(`vec3 ${neighbour} = position + vertex.${axis} * ${step};`, path);
    main.add(`${neighbour} += ${offsetAt([`uv + ${uvAxis} * ${step}`, neighbour])};`, path);
    main.add(`displaced.${axis} = (${neighbour} - displaced.position) / ${step};`, path);
  }
  main.add(
    'displaced.normal = safeNormalize(cross(displaced.tangent, displaced.bitangent));',
    path,
  );
  main.add(
    'if (dot(cross(vertex.tangent, vertex.bitangent), vertex.normal) < 0.0) displaced.normal *= -1.0;',
    path,
  );
}

export function meshPass(
  { plan, scene, geometry, snapshot }: MeshPassContext,
  header: PassHeader,
  draw: Step,
): DraftPass {
  const { settings, path } = draw.node;
  const facts = upstreamMesh(draw) as MeshFacts;
  const space: SpaceId =
    (settings.mapping === 'auto' ? facts.mapping : settings.mapping) === 'ground'
      ? 'meshGround'
      : 'meshUv';
  const program = new Program(plan);
  const interpolated = new Map<Operand, string>();
  const mesh: MeshStage = {
    draw,
    behind: () => ({
      color: (uv) =>
        `unpremultiply(textureLod(${program.targetSampler('scene color', snapshot('color'))}, ${uv}, 0.0))`,
      depth: (uv) => `texelAt(${program.targetSampler('scene depth', snapshot('depth'))}, ${uv}).x`,
    }),
    interpolate(operand) {
      if (operand.kind !== 'value') return program.fixedValue(operand);
      const name =
        interpolated.get(operand) ?? program.names.claim(`v${pascalCase(valueName(operand))}`);
      interpolated.set(operand, name);
      return name;
    },
  };
  const mainOf = (kind: 'vertex' | 'fragment', uv: string, position: string): Body<ShaderWriter> =>
    new Body(
      new ShaderWriter(program, { kind, purpose: '', scene, mesh }),
      { space, reach: 'surface' },
      { detail: FULL_DETAIL, coordinates: { uv, position } },
    );
  const varyingTypes = (): Record<string, string> => ({
    ...VARYINGS,
    ...Object.fromEntries([...interpolated].map(([{ type }, name]) => [name, glslType(type)])),
  });
  const heading = headingOf(header);

  // The fragment stage goes first, as it decides which varyings there are.
  const fragmentMain = mainOf('fragment', 'vUv', 'vRestPosition');
  writeFragment(fragmentMain, draw, scene);
  const fragment = fragmentMain.shader.finish({
    heading,
    main: fragmentMain,
    inputs: varyingTypes,
    outputs: () => ({ fragColor: 'vec4' }),
  });
  const received = new Set(
    fragment.functions.flatMap(({ lines }) =>
      lines.flatMap(({ text }) => text.match(/\bv[A-Z]\w*/g) ?? []),
    ),
  );

  const main = mainOf('vertex', 'aUv', 'vertex.position');
  main.shader.global('vertex', () =>
    main.shader.call(input(draw, 'mesh'), 'mesh', stay('still'), 'scene'),
  );
  if (space === 'meshGround')
    main.add('vUvScale = max(vec2(length(vertex.tangent), length(vertex.bitangent)), 1e-6);', path);
  writeDisplacement(main, draw);
  if (interpolated.size > 0) {
    main.comment('What is computed for each vertex sees the displaced surface.', path);
    main.add('vertex = displaced;', path);
  }
  main.prepare([...interpolated.keys()]);
  const handedOn = [
    ...Object.entries(VARYING_SOURCES),
    ...[...interpolated].map(
      ([operand, name]) => [name, main.expression(operand, operand.type)] as const,
    ),
  ];
  main.comment('To the screen, and on to the fragment stage.', path);
  for (const [name, source] of handedOn)
    if (received.has(name)) main.add(`${name} = ${source};`, path);
  main.add(
    `gl_Position = worldToClip(${sceneInput(main.shader, 'camera')}, displaced.position, uResolution);`,
    path,
  );
  const vertex = main.shader.finish({
    heading,
    main,
    inputs: () => ATTRIBUTES,
    outputs: varyingTypes,
  });

  const { side, depthTest, depthWrite, blend } = settings as unknown as Draw;
  return {
    ...header,
    program,
    vertex,
    fragment,
    draw: { ...geometry, instances: facts.instances, side, depthTest, depthWrite, blend },
  };
}
