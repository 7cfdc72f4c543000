/** The Effect and Pass inside a `postprocessing` export. src/export/modules/composer.ts writes their types. */
import { Effect, EffectAttribute, Pass } from 'postprocessing';
import type { BlendFunction } from 'postprocessing';
import type { Camera, Texture, Uniform, WebGLRenderer, WebGLRenderTarget } from 'three';
import { needsHostTexture } from '../plan/host.ts';
import type { Pass as PlanPass, Plan } from '../plan/plan.ts';
import { blankUniforms, HostedPlayer } from './hosted-player.ts';
import type { GivenPointer, HostFrame, Parameters } from './hosted-player.ts';

export interface EffectShader {
  fragmentShader: string;
  uniforms: PlanPass['uniforms'];
  /** It reads other pixels than its own, so it cannot follow another effect within one pass. */
  readsAround: boolean;
  /** Its structs and constants. */
  types: readonly string[];
}

/** The composer gives only the step, so the first frame is at the time that was set. */
function nextFrame(
  clock: { time: number; pointer: GivenPointer | undefined },
  renderer: WebGLRenderer,
  { width, height }: WebGLRenderTarget,
  deltaTime = 1 / 60,
): HostFrame {
  const { time, pointer } = clock;
  clock.time += deltaTime;
  return {
    time,
    deltaTime,
    pointer,
    size: { width, height, pixelRatio: renderer.getPixelRatio() },
  };
}

export class GraphEffect extends Effect {
  readonly parameters: Parameters;
  readonly ready: Promise<void>;
  time = 0;
  pointer: GivenPointer | undefined;
  readonly #hosted: HostedPlayer;
  readonly #bindings: PlanPass['uniforms'];

  /** `plan` has no passes. It brings the parameters and textures. */
  constructor(
    plan: Plan,
    { fragmentShader, uniforms, readsAround, types }: EffectShader,
    { parameters, blendFunction }: { parameters?: Parameters; blendFunction?: BlendFunction } = {},
  ) {
    super(plan.name, fragmentShader, {
      blendFunction,
      attributes: readsAround ? EffectAttribute.CONVOLUTION : EffectAttribute.NONE,
      uniforms: new Map(blankUniforms(uniforms) as [string, Uniform][]),
      // An EffectPass renames what is defined here, and otherwise two effects' structs would clash.
      defines: new Map(types.map((name) => [name, ` ${name}`])),
    });
    this.#bindings = uniforms;
    this.#hosted = new HostedPlayer(plan, parameters);
    [this.parameters, this.ready] = [this.#hosted.parameters, this.#hosted.ready];
  }

  override initialize(renderer: WebGLRenderer): void {
    this.#hosted.start(renderer);
  }

  override update(
    renderer: WebGLRenderer,
    inputBuffer: WebGLRenderTarget,
    deltaTime?: number,
  ): void {
    if (!this.#hosted.render(nextFrame(this, renderer, inputBuffer, deltaTime))) return;
    this.#hosted.supply(this.#bindings, (name) => this.uniforms.get(name));
  }

  override dispose(): void {
    this.#hosted.dispose();
    super.dispose();
  }
}

export class GraphPass extends Pass {
  readonly parameters: Parameters;
  readonly ready: Promise<void>;
  time = 0;
  pointer: GivenPointer | undefined;
  readonly #hosted: HostedPlayer;
  #camera: Camera | undefined;
  #depth: Texture | null = null;

  constructor(
    plan: Plan,
    { parameters, camera }: { parameters?: Parameters; camera?: Camera } = {},
  ) {
    super(plan.name);
    this.needsDepthTexture = needsHostTexture(plan, 'depth');
    if (this.needsDepthTexture && !camera) {
      throw new Error("This graph reads the scene's depth, so give it the `camera`.");
    }
    this.#camera = camera;
    this.#hosted = new HostedPlayer(plan, parameters);
    [this.parameters, this.ready] = [this.#hosted.parameters, this.#hosted.ready];
  }

  override set mainCamera(camera: Camera) {
    this.#camera = camera;
  }

  override getDepthTexture(): Texture {
    return this.#depth as Texture;
  }

  override setDepthTexture(depth: Texture): void {
    this.#depth = depth;
  }

  override initialize(renderer: WebGLRenderer): void {
    this.#hosted.start(renderer);
  }

  override render(
    renderer: WebGLRenderer,
    inputBuffer: WebGLRenderTarget,
    outputBuffer: WebGLRenderTarget,
    deltaTime?: number,
  ): void {
    const target = this.renderToScreen ? null : outputBuffer;
    // Like the composer's own passes, it leaves its output bound, and not the pass before's.
    renderer.setRenderTarget(target);
    // While it is loading, the next pass gets this one's input.
    this.needsSwap = this.#hosted.render({
      ...nextFrame(this, renderer, inputBuffer, deltaTime),
      input: inputBuffer.texture,
      depth: this.#depth,
      camera: this.#camera,
      target,
    });
  }

  reset(): void {
    this.#hosted.reset();
  }

  override dispose(): void {
    this.#hosted.dispose();
  }
}
