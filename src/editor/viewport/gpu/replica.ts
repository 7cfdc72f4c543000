import { FloatType, NearestFilter, WebGLRenderTarget } from 'three';
import type { Plan } from '../../../plan/plan.ts';
import { Player } from '../../../runtime/player.ts';
import type { FrameOptions } from '../../../runtime/player.ts';
import type { Viewer } from '../../../runtime/viewer.ts';
import { playback } from '../playback.svelte.ts';

/** Draws a raw plan to floats, at the viewport's size and moment, without touching its histories. */
export class Replica {
  readonly target = new WebGLRenderTarget(1, 1, {
    depthBuffer: false,
    type: FloatType,
    minFilter: NearestFilter,
    magFilter: NearestFilter,
  });
  private readonly player: Player;
  private isDisposed = false;

  constructor(private readonly viewer: Viewer) {
    this.player = new Player(viewer.player.renderer, { parent: viewer.player });
  }

  /** Says whether it could. */
  async draw(plan: Plan | undefined, inspect?: FrameOptions['inspect']): Promise<boolean> {
    if (plan && this.player.plan !== plan && !this.isDisposed) await this.player.load(plan);
    if (!plan || this.player.plan !== plan) return false;
    const { width, height, pixelRatio } = this.viewer.player.size;
    this.target.setSize(width, height);
    this.player.setSize(width, height, pixelRatio);
    this.player.render({ ...playback.sameFrame, target: this.target, inspect });
    return true;
  }

  dispose(): void {
    this.isDisposed = true;
    this.player.dispose();
    this.target.dispose();
  }
}
