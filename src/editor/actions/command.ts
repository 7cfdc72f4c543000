import type { Point } from '../../graph/document.ts';

export interface Command {
  title: string;
  /** The first is the one that is shown. */
  keys?: readonly string[];
  /** Its keys also work while typing in a field. */
  whileTyping?: boolean;
  /** Its keys are the browser's own, and reach the editor as clipboard events. */
  native?: boolean;
  /** Holding its keys repeats it. */
  repeats?: boolean;
  keywords?: readonly string[];
  enabled?(): boolean;
  checked?(): boolean;
  /** `at` is where on the canvas a context menu was opened. */
  run(at?: Point): unknown;
}
