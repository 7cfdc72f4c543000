/** The player inside a `three` export. src/export/modules/picture.ts writes its types. */
import { Vector4 } from 'three';
import type { WebGLRenderer, WebGLRenderTarget } from 'three';
import { needsHostTexture } from '../plan/host.ts';
import type { Plan } from '../plan/plan.ts';
import { HostedPlayer } from './hosted-player.ts';
import type { HostFrame, Parameters } from './hosted-player.ts';

type Inputs = Pick<HostFrame, 'input' | 'depth' | 'camera'>;
type Frame = Pick<HostFrame, 'time' | 'deltaTime' | 'pointer' | 'target'>;

export class Picture {
  readonly parameters: Parameters;
  readonly ready: Promise<void>;
  input: Inputs['input'];
  depth: Inputs['depth'];
  camera: Inputs['camera'];
  readonly #renderer: WebGLRenderer;
  readonly #hosted: HostedPlayer;
  #size: HostFrame['size'] | undefined;

  /** Which plan runs is settled here, as it decides what is compiled. */
  constructor(
    plans: { own: Plan; withInput?: Plan },
    renderer: WebGLRenderer,
    { parameters, input, depth, camera }: Inputs & { parameters?: Parameters } = {},
  ) {
    const plan = input === undefined ? plans.own : plans.withInput;
    if (!plan) throw new Error('This graph has no Input Picture node, so it takes no input.');
    if (needsHostTexture(plan, 'depth') && (depth === undefined || camera === undefined)) {
      throw new Error("This graph reads its input's depth, so give it `depth` and `camera` too.");
    }
    this.#renderer = renderer;
    this.#hosted = new HostedPlayer(plan, parameters);
    this.#hosted.start(renderer);
    [this.parameters, this.ready] = [this.#hosted.parameters, this.#hosted.ready];
    [this.input, this.depth, this.camera] = [input, depth, camera];
  }

  setSize(width: number, height: number, pixelRatio = this.#renderer.getPixelRatio()): void {
    this.#size = {
      width: Math.floor(width * pixelRatio),
      height: Math.floor(height * pixelRatio),
      pixelRatio,
    };
  }

  render(frame: Frame): void {
    const { input, depth, camera } = this;
    const size = this.#size ?? this.#sizeOf(frame.target);
    this.#hosted.render({ ...frame, input, depth, camera, size });
  }

  reset(): void {
    this.#hosted.reset();
  }

  dispose(): void {
    this.#hosted.dispose();
  }

  #sizeOf(target: WebGLRenderTarget | null | undefined): HostFrame['size'] {
    const pixelRatio = this.#renderer.getPixelRatio();
    const { z, w } =
      target?.viewport ?? this.#renderer.getViewport(new Vector4()).multiplyScalar(pixelRatio);
    return { width: z, height: w, pixelRatio };
  }
}
