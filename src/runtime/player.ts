import type { Texture, WebGLRenderer, WebGLRenderTarget } from 'three';
import type { HostTexture } from '../plan/host.ts';
import { parameterValue } from '../plan/parameter-value.ts';
import type { Binding, FrameUniform, Pass, Plan, Tuning, UniformValue } from '../plan/plan.ts';
import { Device } from './device.ts';
import type { PlanFault } from './fault.ts';
import { LoadedPlan } from './loaded-plan.ts';
import { setPremultiplying } from './materials.ts';
import type { LoadedTexture } from './media/texture.ts';
import { Targets } from './targets.ts';

export type { PlanFault };

export interface PointerState {
  /** In uv. */
  position: readonly [number, number];
  /** In uv per second. */
  velocity: readonly [number, number];
  down: boolean;
  /** As `uPointerDrag`. Without it, a pointer that is down has been held where it is. */
  drag?: readonly [number, number, number, number];
}

export const RESTING_POINTER: PointerState = {
  position: [0.5, 0.5],
  velocity: [0, 0],
  down: false,
};

export interface FrameOptions {
  time: number;
  /** Seconds since the frame before. Defaults to what it was last, at first 1/60. */
  deltaTime?: number;
  pointer?: PointerState;
  /** False draws the same frame again, leaving histories where they are. Defaults to true. */
  advance?: boolean;
  /** Where the last pass goes. Defaults to the canvas. */
  target?: WebGLRenderTarget | null;
  /** Multiplies the last pass's colour by its alpha, as a page's canvas needs. */
  premultiplies?: boolean;
  /** Takes over each pass, to time it or look at its target. It must call `draw` at once. */
  inspect?(pass: Pass, draw: () => void, target: WebGLRenderTarget): void;
}

function dragOf({ drag, down, position: [x, y] }: PointerState): UniformValue {
  return drag ?? (down ? [x, y, x, -y] : [0, 0, 0, 0]);
}

/** Draws a Plan. A frame depends on the plan, size, options and history, and on nothing else. */
export class Player {
  /** They take the place of the plan's stand-ins, and stay the caller's. */
  readonly hostTextures: Partial<Record<HostTexture, Texture | null>> = {};
  /** For editors: changes a live plan's values without a load. A child follows its parent's. */
  tuning: Tuning | undefined;
  private readonly device: Device;
  private readonly targets: Targets;
  private readonly parent: Player | undefined;
  private loaded: LoadedPlan | undefined;
  private parameters = new Map<string, UniformValue>();
  /** In device pixels. Change it with `setSize`. */
  size = { width: 1, height: 1, pixelRatio: 1 };
  private deltaTime = 1 / 60;
  /** Undefined until the first frame is drawn. */
  private frame: number | undefined;
  private frameValues: Partial<Record<FrameUniform, UniformValue>> = {};
  private latestLoad = 0;
  /** What the still passes were last drawn with. */
  private stillAsOf: unknown[] = [];

  /** A player with a `parent` shares its textures, and reads its histories without moving them. */
  constructor(
    readonly renderer: WebGLRenderer,
    { parent }: { parent?: Player } = {},
  ) {
    this.parent = parent;
    this.device = parent?.device ?? new Device(renderer);
    this.targets = new Targets(this.device, parent?.targets);
    renderer.domElement.addEventListener('webglcontextlost', this.forgetContext);
  }

  /** Freed later, on the restored context, each old object would raise a WebGL error. */
  private readonly forgetContext = (): void => {
    this.targets.dispose();
    this.loaded?.unload();
    this.device.triangle.dispose();
  };

  /** The plan that is being drawn. */
  get plan(): Plan | undefined {
    return this.loaded?.plan;
  }

  /** Until it resolves, and afterwards if a fault is an error, the plan before stays. */
  async load(plan: Plan): Promise<PlanFault[]> {
    const thisLoad = ++this.latestLoad;
    const next = await LoadedPlan.load(this.device, plan);
    if (!next.canRun || thisLoad !== this.latestLoad) {
      next.dispose();
      return next.faults;
    }
    // Only now, so that the programs which the two plans share are never freed.
    this.loaded?.dispose();
    this.loaded = next;
    this.parameters = new Map(plan.parameters.map(({ name, value }) => [name, value]));
    return next.faults;
  }

  /** In device pixels. Sizes in the graph are multiplied by `pixelRatio`. */
  setSize(width: number, height: number, pixelRatio = 1): void {
    this.size = {
      width: Math.max(1, Math.round(width)),
      height: Math.max(1, Math.round(height)),
      pixelRatio,
    };
  }

  /** A colour is `#rrggbb[aa]`, or four numbers in linear light. It holds until the next `load`. */
  setParameter(name: string, value: UniformValue | string): void {
    const parameter = this.plan?.parameters.find((candidate) => candidate.name === name);
    if (!parameter) throw new Error(`There is no parameter ${JSON.stringify(name)}.`);
    this.parameters.set(name, parameterValue(parameter, value));
  }

  /** Calls `listener` when a video or the camera has a new frame. Returns how to stop that. */
  onTextureChange(listener: () => void): () => void {
    this.device.textureListeners.add(listener);
    return () => void this.device.textureListeners.delete(listener);
  }

  /** Await it before `render` where a video must show exactly its frame for this time. */
  async prepare(time: number): Promise<void> {
    await Promise.all([...(this.loaded?.textures.values() ?? [])].map((item) => item.seek?.(time)));
  }

  render({
    time,
    deltaTime,
    pointer = RESTING_POINTER,
    advance = true,
    target = null,
    premultiplies = false,
    inspect,
  }: FrameOptions): void {
    const { loaded, size } = this;
    if (!loaded) return;
    for (const item of loaded.textures.values()) item.follow?.(time);
    if (this.parent) this.tuning = this.parent.tuning;
    const { tuning } = this;
    loaded.tuneTables(tuning);
    const parameters = tuning
      ? new Map([...this.parameters, ...tuning.parameters])
      : this.parameters;
    this.targets.fit(loaded.targets, size.width, size.height, parameters);
    if (advance && this.frame !== undefined) this.targets.swapHistories();
    this.frame = this.frame === undefined ? 0 : this.frame + Number(advance);
    this.deltaTime = deltaTime ?? this.parent?.deltaTime ?? this.deltaTime;

    this.frameValues = {
      uResolution: [size.width, size.height],
      uPixelRatio: size.pixelRatio,
      uTime: time,
      uDeltaTime: this.deltaTime,
      uFrame: this.parent?.frame ?? this.frame,
      uPointer: pointer.position,
      uPointerVelocity: pointer.velocity,
      uPointerDown: Number(pointer.down),
      uPointerDrag: dragOf(pointer),
    } satisfies Record<FrameUniform, UniformValue>;
    // Three.js makes a new `properties` when a lost context comes back, with every target empty.
    const state = [
      loaded,
      tuning,
      size.width,
      size.height,
      size.pixelRatio,
      this.renderer.properties,
      ...this.parameters.values(),
    ].flat();
    const isStillCurrent = !inspect && state.every((part, index) => part === this.stillAsOf[index]);
    this.stillAsOf = state;
    for (const batch of loaded.batches) {
      if (isStillCurrent && batch.passes[0]?.pass.still) continue;
      for (const { pass, material } of batch.passes) {
        if (batch.target === null) setPremultiplying(material, premultiplies);
        for (const [name, uniform] of Object.entries(material.uniforms)) {
          uniform.value = this.uniformValue(name, pass.uniforms[name] as Binding);
        }
      }
      const onto = batch.target === null ? target : (this.targets.get(batch.target) ?? null);
      if (onto && batch.target !== null) onto.resolveDepthBuffer = batch.keepsDepth;
      if (!inspect || !onto) this.device.draw(batch.objects, onto, batch.clears);
      else
        batch.passes.forEach(({ pass }, index) => {
          const mesh = batch.objects.children[index]!;
          inspect(pass, () => this.device.draw(mesh, onto, index === 0 && batch.clears), onto);
        });
    }
  }

  /** Clears all histories and counts frames from 0 again. */
  reset(): void {
    this.targets.dropHistories();
    this.frame = undefined;
  }

  /** Lets go of the plan, and of one that is loading. Nothing is drawn until the next. */
  unload(): void {
    this.latestLoad++;
    this.loaded?.dispose();
    this.loaded = undefined;
  }

  /** Frees all that the player made. The renderer stays the caller's. */
  dispose(): void {
    this.renderer.domElement.removeEventListener('webglcontextlost', this.forgetContext);
    this.unload();
    this.targets.dispose();
    if (!this.parent) this.device.dispose();
  }

  /** A uniform's value in the frame that was drawn last. */
  uniformValue(name: string, binding: Binding): unknown {
    switch (binding.kind) {
      case 'frame':
        return this.frameValues[name as FrameUniform];
      case 'value-table':
        return this.loaded?.valueTables.get(binding);
      case 'value':
        return this.tuning?.inputs.get(binding.origin) ?? binding.value;
      case 'parameter':
        return (
          this.tuning?.parameters.get(binding.parameter) ?? this.parameters.get(binding.parameter)
        );
      case 'target':
        return this.targets.texture(binding.target, binding.read);
      case 'texture':
        return this.texture(binding.texture)?.texture;
      case 'texture-size':
        return this.texture(binding.texture)?.size;
    }
  }

  private texture(id: string): Pick<LoadedTexture, 'texture' | 'size'> | undefined {
    const source = this.plan?.textures[id];
    const texture = source?.kind === 'data' && source.host && this.hostTextures[source.host];
    // A texture that is still loading has no size.
    if (!texture || !texture.width) return this.loaded?.textures.get(id);
    return { texture, size: [texture.width, texture.height] };
  }
}
