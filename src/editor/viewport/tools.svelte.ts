import { isWebcamOn, onWebcamChange, startWebcam, stopWebcam } from '../../runtime/media/webcam.ts';
import { editor } from '../state/editor.svelte.ts';
import { messageOf, notices } from '../ui/notices.svelte.ts';
import { firstPasses, passColor } from './plan-facts.ts';
import { shown } from './shown.svelte.ts';

/** Which aids to seeing are switched on. */
class Tools {
  probe = $state(false);
  faults = $state(false);
  tint = $state(false);
  webcam = $state(false);

  readonly #passes = $derived(firstPasses(shown.plan, editor.scope.compilerPath));

  constructor() {
    onWebcamChange(() => (this.webcam = isWebcamOn()));
  }

  /** The colour of a node's first pass, while nodes are tinted. */
  tintOf(node: string): string | undefined {
    if (!this.tint) return undefined;
    const pass = this.#passes.get(node);
    return pass === undefined ? 'var(--line-strong)' : passColor(pass);
  }

  async toggleWebcam(): Promise<void> {
    if (isWebcamOn()) return stopWebcam();
    await startWebcam().catch((error) => notices.error(messageOf(error)));
  }
}

export const tools = new Tools();
