import {
  DepthTexture,
  LinearFilter,
  NearestFilter,
  RedFormat,
  RGBAFormat,
  WebGLRenderTarget,
} from 'three';
import type { Texture } from 'three';
import type { Target, UniformValue } from '../plan/plan.ts';
import { sideOf } from '../plan/size-formula.ts';
import type { Device } from './device.ts';
import { setSampling } from './media/texture.ts';

const SCENE_SAMPLES = 4;

interface Slot {
  spec: Target;
  current: WebGLRenderTarget;
  /** Only for a history. */
  previous?: WebGLRenderTarget;
}

function disposeSlot({ current, previous }: Slot): void {
  current.dispose();
  previous?.dispose();
}

/** A player's render targets. Histories keep their contents when the plan or the size changes. */
export class Targets {
  private slots = new Map<string, Slot>();

  constructor(
    private readonly device: Device,
    private readonly parent?: Targets,
  ) {}

  /** Makes the targets fit a plan and a size. It does nothing where they do already. */
  fit(
    specs: readonly Target[],
    width: number,
    height: number,
    parameters?: ReadonlyMap<string, UniformValue>,
  ): void {
    const names = { width, height, parameter: (name: string) => Number(parameters?.get(name)) };
    const old = this.slots;
    this.slots = new Map();
    for (const spec of specs) {
      const size: [number, number] = spec.size
        ? [sideOf(spec.size[0], names), sideOf(spec.size[1], names)]
        : [Math.ceil(width * spec.scale), Math.ceil(height * spec.scale)];
      const slot = old.get(spec.id);
      const fits =
        slot?.current.width === size[0] &&
        slot.current.height === size[1] &&
        slot.spec.format === spec.format &&
        slot.spec.sampling?.filter === spec.sampling?.filter &&
        slot.spec.sampling?.wrap === spec.sampling?.wrap &&
        slot.spec.scene === spec.scene;
      if (fits) old.delete(spec.id);
      this.slots.set(spec.id, fits ? slot : this.createSlot(spec, size, slot));
    }
    old.forEach(disposeSlot);
  }

  get(id: string): WebGLRenderTarget | undefined {
    return this.slots.get(id)?.current;
  }

  texture(id: string, read: 'color' | 'depth' | 'previous'): Texture | null {
    if (read === 'previous')
      return (this.parent?.slots.get(id) ?? this.slots.get(id))?.previous?.texture ?? null;
    return (read === 'depth' ? this.get(id)?.depthTexture : this.get(id)?.texture) ?? null;
  }

  swapHistories(): void {
    for (const slot of this.slots.values()) {
      if (slot.previous) [slot.current, slot.previous] = [slot.previous, slot.current];
    }
  }

  /** New targets start at zero, so dropping a history clears it. */
  dropHistories(): void {
    for (const [id, slot] of this.slots) {
      if (!slot.previous) continue;
      disposeSlot(slot);
      this.slots.delete(id);
    }
  }

  dispose(): void {
    this.fit([], 0, 0);
  }

  private createSlot(spec: Target, size: readonly [number, number], old: Slot | undefined): Slot {
    const create = (contents?: WebGLRenderTarget): WebGLRenderTarget => {
      const target = this.createTarget(spec, size);
      if (spec.sampling) setSampling(target.texture, spec.sampling);
      if (contents) this.device.copy(contents.texture, target);
      else if (spec.history) this.device.renderer.initRenderTarget(target);
      return target;
    };
    return spec.history
      ? { spec, current: create(old?.current), previous: create(old?.previous) }
      : { spec, current: create() };
  }

  private createTarget(
    { format, scene }: Target,
    [width, height]: readonly [number, number],
  ): WebGLRenderTarget {
    const filter = format === 'r32f' ? NearestFilter : LinearFilter;
    return new WebGLRenderTarget(width, height, {
      type: this.device.texelType(format),
      format: format === 'r32f' ? RedFormat : RGBAFormat,
      minFilter: filter,
      magFilter: filter,
      depthBuffer: scene ?? false,
      ...(scene && { samples: SCENE_SAMPLES, depthTexture: new DepthTexture(width, height) }),
    });
  }
}
