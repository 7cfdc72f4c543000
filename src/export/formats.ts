import type { Plan } from '../plan/plan.ts';
import type { Exported } from './exported.ts';
import { exportGlsl } from './glsl.ts';
import { exportHtml } from './html.ts';

/** What an exporter asks of the editor or the command line. */
export interface ExportSource {
  compile(): Plan;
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
    run: (source) => exportGlsl(source.compile()),
  },
  html: {
    title: 'Web page',
    summary: 'One HTML file that fills the window and plays offline',
    run: async (source, options) =>
      exportHtml(source.compile(), await source.script('html'), options),
  },
} satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;
