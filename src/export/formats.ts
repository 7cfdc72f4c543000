import type { DrawnKind, Plan } from '../plan/plan.ts';
import type { Exported } from './exported.ts';
import { exportGlsl } from './glsl.ts';
import { exportHtml } from './html.ts';
import { ALL_DRAWN, LETTERING, stillNotes } from './texture-files.ts';

/** What an exporter asks of the editor or the command line. */
export interface ExportSource {
  compile(): Plan;
  /** `bakeTextures` of src/runtime/media/bake.ts, run in a browser. */
  bake(plan: Plan, kinds: readonly DrawnKind[]): Promise<Plan>;
  /** The text of a bundle of src/standalone. */
  script(name: 'html'): Promise<string>;
}

export interface ExportOptions {
  /** `html`: show a control for each parameter. */
  controls?: boolean;
}

interface Format {
  title: string;
  summary: string;
  run(source: ExportSource, options: ExportOptions): Promise<Exported>;
}

export const FORMATS = {
  glsl: {
    title: 'GLSL',
    summary: 'A shader pair for each pass, and a manifest to run them in any engine',
    run: async (source) => {
      const plan = source.compile();
      const { files, notes } = await exportGlsl(await source.bake(plan, ALL_DRAWN));
      return { files, notes: [...notes, ...stillNotes(plan.textures)] };
    },
  },
  html: {
    title: 'Web page',
    summary: 'One HTML file that fills the window and plays offline',
    run: async (source, options) =>
      exportHtml(
        await source.bake(source.compile(), LETTERING),
        await source.script('html'),
        options,
      ),
  },
} satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;
