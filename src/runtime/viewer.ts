import type { Plan } from '../plan/plan.ts';
import { Player } from './player.ts';
import type { PlanFault } from './player.ts';
import { PointerTracker } from './pointer.ts';
import { createRenderer } from './renderer.ts';

export interface ViewerOptions {
  /** Defaults to true. */
  playing?: boolean;
  preserveDrawingBuffer?: boolean;
  /** Called after each frame is drawn. */
  onFrame?(): void;
}

/** The picture's size in pixels, and the device pixels for each. */
export interface ViewerSize {
  width: number;
  height: number;
  pixelRatio: number;
}

const STEP = 1 / 60;
/** After a stall or a hidden tab, time goes on from where it was. */
const LONGEST_FRAME = 0.5;

/** A Player on a canvas, with a clock and a pointer. It draws nothing while paused or hidden. */
export class Viewer {
  readonly player: Player;
  readonly pointer: PointerTracker;
  time = 0;
  playing: boolean;
  private readonly listeners = new AbortController();
  private readonly observer = new ResizeObserver(() => this.redraw());
  private fixedSize: ViewerSize | undefined;
  private request = 0;
  private lastTick: number | undefined;
  private fence: WebGLSync | null = null;

  /** Throws where there is no WebGL 2. The canvas needs a size from CSS. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly options: ViewerOptions = {},
  ) {
    const { signal } = this.listeners;
    this.player = new Player(createRenderer(canvas, options));
    this.pointer = new PointerTracker(canvas, signal);
    this.playing = options.playing ?? true;
    this.observer.observe(canvas);
    this.player.onTextureChange(() => this.redraw());
    canvas.addEventListener('webglcontextlost', () => (this.fence = null), { signal });
    canvas.addEventListener('webglcontextrestored', () => this.redraw(), { signal });
    document.addEventListener('visibilitychange', () => (this.lastTick = undefined), { signal });
  }

  /** A frame is asked for, or the GPU has not finished one, or has been lost. */
  get isBusy(): boolean {
    return this.request !== 0 || this.gl.isContextLost() || this.isDrawing;
  }

  async load(plan: Plan): Promise<PlanFault[]> {
    const faults = await this.player.load(plan);
    this.redraw();
    return faults;
  }

  /** Without a size, the picture follows the canvas's box and the screen's pixel ratio. */
  setSize(size?: ViewerSize): void {
    this.fixedSize = size;
    this.redraw();
  }

  play(): void {
    this.playing = true;
    this.lastTick = undefined;
    this.redraw();
  }

  pause(): void {
    this.playing = false;
  }

  reset(): void {
    this.player.reset();
    this.seek(0);
  }

  seek(time: number): void {
    this.time = time;
    this.lastTick = undefined;
    this.redraw();
  }

  /** Draws the next frame at once. */
  step(deltaTime = STEP): void {
    this.time += deltaTime;
    this.draw(deltaTime);
  }

  /** Asks for the present frame to be drawn again. */
  redraw(): void {
    if (!this.listeners.signal.aborted)
      this.request ||= requestAnimationFrame((now) => this.tick(now));
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    this.listeners.abort();
    this.observer.disconnect();
    this.gl.deleteSync(this.fence);
    this.player.dispose();
    this.player.renderer.dispose();
  }

  private get gl(): WebGL2RenderingContext {
    return this.player.renderer.getContext() as WebGL2RenderingContext;
  }

  private get isDrawing(): boolean {
    const { gl, fence } = this;
    return !!fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED;
  }

  private tick(now: number): void {
    this.request = 0;
    if (!this.player.plan || this.gl.isContextLost()) return;
    // Frames queued behind a slow GPU would make the whole page lag.
    if (this.isDrawing) return this.redraw();

    const elapsed = this.playing && this.lastTick !== undefined ? (now - this.lastTick) / 1000 : 0;
    this.lastTick = now;
    if (this.playing) this.redraw();
    if (elapsed > 0) this.step(Math.min(elapsed, LONGEST_FRAME));
    else this.draw();
  }

  private draw(deltaTime?: number): void {
    const { canvas, player, gl } = this;
    const { width, height, pixelRatio } = this.fixedSize ?? {
      width: canvas.clientWidth,
      height: canvas.clientHeight,
      pixelRatio: devicePixelRatio,
    };
    const [across, down] = [Math.round(width * pixelRatio), Math.round(height * pixelRatio)];
    if (across === 0 || down === 0) return;
    if (canvas.width !== across || canvas.height !== down)
      player.renderer.setSize(across, down, false);
    player.setSize(across, down, pixelRatio);

    const advance = deltaTime !== undefined;
    player.render({
      time: this.time,
      deltaTime,
      advance,
      premultiplies: true,
      pointer: advance ? this.pointer.advance(deltaTime) : this.pointer.state,
    });
    gl.deleteSync(this.fence);
    this.fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    gl.flush();
    this.options.onFrame?.();
  }
}
