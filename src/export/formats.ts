import { needsHostTexture } from '../plan/host.ts';
import type { Hosting } from '../plan/host.ts';
import type { DrawnKind, Plan } from '../plan/plan.ts';
import { decodersFor } from './decoders.ts';
import type { Decoder } from './decoders.ts';
import type { Exported } from './exported.ts';
import { exportIsf } from './flat/isf.ts';
import { exportShadertoy } from './flat/shadertoy.ts';
import { exportGlsl } from './glsl.ts';
import { exportHtml } from './html.ts';
import { exportForComposer } from './modules/composer.ts';
import { exportMaterial } from './modules/material.ts';
import { exportPicture } from './modules/picture.ts';
import { ALL_DRAWN, LETTERING, stillNotes } from './texture-files.ts';

export type ScriptName = 'html' | 'three' | 'material' | 'postprocessing';

/** What an exporter asks of the editor or the command line. */
export interface ExportSource {
  /** The graph as it is, or changed to run in a host. It throws if the graph has a fault. */
  compile(hosting?: Hosting): Plan;
  /** `bakeTextures` of src/runtime/media/bake.ts, run in a browser. */
  bake(plan: Plan, kinds: readonly DrawnKind[]): Promise<Plan>;
  /** The text of a bundle of src/standalone. The less it needs, the shorter it is. */
  script(
    name: ScriptName,
    needs: 'plain' | 'media' | 'meshes',
    decoders: Decoder[],
  ): Promise<string>;
}

export interface ExportOptions {
  /** Show a control for each parameter. */
  controls?: boolean;
  /** Export only the material of the node with this id. */
  material?: string;
  /** Input Picture nodes keep the graph's own picture, and do not take the host's. */
  keepInput?: boolean;
}

export interface Format {
  title: string;
  summary: string;
  options: readonly (keyof ExportOptions)[];
  run(source: ExportSource, options: ExportOptions): Promise<Exported>;
}

function scriptFor(
  source: ExportSource,
  name: ScriptName,
  { geometries, textures }: Plan,
): Promise<string> {
  const isBuilt = (shape: Plan['geometries'][string]): boolean =>
    shape.kind !== 'shape' || shape.shape !== 'host';
  const decoders = decodersFor(Object.values(textures));
  if (Object.values(geometries).some(isBuilt)) return source.script(name, 'meshes', decoders);
  const isMedia = (texture: Plan['textures'][string]): boolean => texture.kind !== 'data';
  return source.script(name, Object.values(textures).some(isMedia) ? 'media' : 'plain', decoders);
}

async function runThree(source: ExportSource, { material }: ExportOptions): Promise<Exported> {
  if (material !== undefined) {
    const plan = await source.bake(source.compile({ material }), LETTERING);
    return exportMaterial(plan, material, await scriptFor(source, 'material', plan));
  }
  const own = await source.bake(source.compile({ output: 'either' }), LETTERING);
  const hosted = source.compile({ input: 'maybe-encoded', scene: true, output: 'either' });
  const withInput = needsHostTexture(hosted, 'color')
    ? await source.bake(hosted, LETTERING)
    : undefined;
  return exportPicture(own, withInput, await scriptFor(source, 'three', own));
}

async function runComposer(source: ExportSource, { keepInput }: ExportOptions): Promise<Exported> {
  const hosting: Hosting = keepInput ? {} : { input: 'screen', scene: true };
  const linear = source.compile({ ...hosting, output: 'linear', redrawsAll: true });
  const plan =
    linear.passes.length === 1 ? linear : source.compile({ ...hosting, output: 'either' });
  return exportForComposer(
    await source.bake(plan, LETTERING),
    await scriptFor(source, 'postprocessing', plan),
  );
}

function flatHosting(keepInput = false): Hosting {
  return { input: keepInput ? undefined : 'fit', redrawsAll: true };
}

async function runIsf(source: ExportSource, { keepInput }: ExportOptions): Promise<Exported> {
  const plan = source.compile(flatHosting(keepInput));
  const lettering = Object.entries(plan.textures).flatMap(([id, texture]) =>
    'font' in texture ? id : [],
  );
  return exportIsf(await source.bake(plan, [...LETTERING, 'image']), lettering);
}

const ALL = {
  html: {
    title: 'Web page',
    summary: 'One HTML file that fills the window and plays offline',
    options: ['controls'],
    async run(source, options) {
      const plan = await source.bake(source.compile(), LETTERING);
      return exportHtml(plan, await scriptFor(source, 'html', plan), options);
    },
  },
  glsl: {
    title: 'GLSL',
    summary: 'A shader pair for each pass, and a manifest to run them in any engine',
    options: [],
    async run(source) {
      const plan = source.compile();
      const { files, notes } = await exportGlsl(await source.bake(plan, ALL_DRAWN));
      return { files, notes: [...notes, ...stillNotes(plan.textures)] };
    },
  },
  three: {
    title: 'Three.js',
    summary: 'A typed module for your own renderer, React Three Fiber or Threlte',
    options: ['material'],
    run: runThree,
  },
  postprocessing: {
    title: 'Postprocessing',
    summary: 'An Effect or a Pass for pmndrs/postprocessing',
    options: ['keepInput'],
    run: runComposer,
  },
  shadertoy: {
    title: 'Shadertoy',
    summary: 'The Common, Buffer and Image tabs, with their channel settings',
    options: ['keepInput'],
    run: async (source, { keepInput }) => exportShadertoy(source.compile(flatHosting(keepInput))),
  },
  isf: {
    title: 'ISF',
    summary: 'An ISF 2 file for VJ and video tools, with parameters as inputs',
    options: ['keepInput'],
    run: runIsf,
  },
} satisfies Record<string, Format>;

export type FormatId = keyof typeof ALL;
export const FORMATS: Record<FormatId, Format> = ALL;
