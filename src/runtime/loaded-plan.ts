import { Group } from 'three';
import type {
  BufferGeometry,
  InstancedBufferGeometry,
  RawShaderMaterial,
  DataTexture,
} from 'three';
import type { Binding, Pass, Plan, Target, Tuning } from '../plan/plan.ts';
import { createMesh } from './device.ts';
import type { Device } from './device.ts';
import type { PlanFault } from './fault.ts';
import { createMaterial, linkFault } from './materials.ts';
import type { Lease } from './shared-cache.ts';
import type { LoadedTexture } from './media/texture.ts';
import { createValueTable, tuneValueTable } from './value-table.ts';

export interface LoadedPass {
  pass: Pass;
  material: RawShaderMaterial;
}

/** Consecutive passes of one scene are drawn together, so that its samples are resolved once. */
export interface Batch {
  target: string | null;
  /** As `Device.draw` takes it. */
  clears: boolean | readonly number[];
  /** Whether a later pass needs the scene's depth. */
  keepsDepth: boolean;
  passes: LoadedPass[];
  objects: Group;
}

/** A plan with its programs linked and its textures and geometries in memory. */
export class LoadedPlan {
  readonly batches: Batch[] = [];
  readonly textures = new Map<string, LoadedTexture>();
  readonly valueTables = new Map<Binding, DataTexture>();
  readonly faults: PlanFault[];
  /** The plan's, adapted to the device. */
  readonly targets: readonly Target[];
  private readonly passes: readonly Pass[];
  private readonly geometries = new Map<string, InstancedBufferGeometry>();
  private readonly leases: Lease<unknown>[] = [];
  private tuning: Tuning | undefined;

  private constructor(
    private readonly device: Device,
    readonly plan: Plan,
  ) {
    const { passes, targets, faults } = device.adapt(plan);
    [this.passes, this.targets] = [passes, targets];
    this.faults = [...faults, ...passes.flatMap((pass) => device.limitFaults(pass))];
  }

  static async load(device: Device, plan: Plan): Promise<LoadedPlan> {
    const loaded = new LoadedPlan(device, plan);
    await Promise.all([...loaded.loadTextures(), ...loaded.loadGeometries()]);
    if (loaded.canRun) await loaded.link();
    return loaded;
  }

  get canRun(): boolean {
    return this.faults.every(({ severity }) => severity !== 'error');
  }

  /** Frees the GPU's copies of textures and geometries. The next draw uploads them again. */
  unload(): void {
    for (const { texture } of this.textures.values()) texture.dispose();
    for (const geometry of this.geometries.values()) geometry.dispose();
  }

  tuneTables(tuning: Tuning | undefined): void {
    if (tuning === this.tuning) return;
    this.tuning = tuning;
    for (const [binding, table] of this.valueTables)
      if (binding.kind === 'value-table') tuneValueTable(table, binding, tuning);
  }

  dispose(): void {
    for (const { material } of this.batches.flatMap(({ passes }) => passes)) material.dispose();
    for (const table of this.valueTables.values()) table.dispose();
    for (const lease of this.leases.splice(0)) lease.release();
  }

  private async hold<Item>(
    lease: Lease<Item>,
    code: string,
    path: PlanFault['path'],
  ): Promise<Item | undefined> {
    this.leases.push(lease);
    try {
      return await lease.item;
    } catch (error) {
      this.faults.push({
        severity: 'error',
        code,
        message: error instanceof Error ? error.message : String(error),
        path,
      });
      return undefined;
    }
  }

  private loadTextures(): Promise<void>[] {
    const bindings = this.plan.passes
      .flatMap(({ uniforms }) => Object.values(uniforms))
      .filter((binding) => binding.kind === 'texture');
    return Object.entries(this.plan.textures).map(async ([id, source]) => {
      const path = bindings.find(({ texture }) => texture === id)?.path;
      const texture = await this.hold(this.device.textures.lease(source), 'bad-texture', path);
      if (texture) this.textures.set(id, texture);
      if (texture?.notice)
        this.faults.push({
          severity: 'warning',
          code: 'texture-notice',
          message: texture.notice,
          path,
        });
    });
  }

  private loadGeometries(): Promise<void>[] {
    return Object.entries(this.plan.geometries).map(async ([id, source]) => {
      const path = this.plan.passes.find(({ draw }) => draw?.geometry === id)?.draw?.geometryPath;
      const geometry = await this.hold(this.device.geometries.lease(source), 'bad-model', path);
      if (geometry) this.geometries.set(id, geometry);
    });
  }

  private async link(): Promise<void> {
    for (const pass of this.passes) this.add(pass);
    const all = new Group();
    for (const { objects } of this.batches) all.add(objects);
    await this.device.link(all);
    all.clear();
    for (const { pass, material } of this.batches.flatMap(({ passes }) => passes)) {
      const fault = linkFault(this.device.renderer, material, pass);
      if (fault) this.faults.push(fault);
    }
  }

  private add(pass: Pass): void {
    const { draw, target } = pass;
    const readsDepth = (id: string | null): boolean =>
      Object.values(pass.uniforms).some(
        (binding) => binding.kind === 'target' && binding.read === 'depth' && binding.target === id,
      );
    for (const earlier of this.batches) {
      const goesOn = earlier.target === target && earlier !== this.batches.at(-1);
      earlier.keepsDepth ||= goesOn || readsDepth(earlier.target);
    }
    let batch = this.batches.at(-1);
    if (!batch || !draw || batch.target !== target) {
      const starts = !draw && this.plan.targets.some(({ id, scene }) => id === target && scene);
      batch = {
        target,
        clears: pass.fill ?? starts,
        keepsDepth: false,
        passes: [],
        objects: new Group(),
      };
      this.batches.push(batch);
    }
    for (const binding of Object.values(pass.uniforms)) {
      if (binding.kind === 'value-table')
        this.valueTables.set(binding, createValueTable(binding.values));
    }
    const material = createMaterial(pass);
    const geometry = draw && this.geometries.get(draw.geometry);
    const mesh = createMesh(
      (geometry as BufferGeometry | undefined) ?? this.device.triangle,
      material,
    );
    // Draws with different counts can share one geometry.
    if (draw && geometry)
      mesh.onBeforeRender = () => void (geometry.instanceCount = draw.instances);
    mesh.visible = !pass.fill;
    batch.passes.push({ pass, material });
    batch.objects.add(mesh);
  }
}
