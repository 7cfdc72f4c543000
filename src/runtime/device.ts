import { Camera, FloatType, HalfFloatType, Mesh, UnsignedByteType } from 'three';
import type {
  BufferGeometry,
  Object3D,
  RawShaderMaterial,
  Texture,
  TextureDataType,
  WebGLRenderer,
  WebGLRenderTarget,
} from 'three';
import type { Pass, Plan, Target, TextureSource } from '../plan/plan.ts';
import type { PlanFault } from './fault.ts';
import { filterInShaders } from './float-filtering.ts';
import type { Filtering } from './float-filtering.ts';
import { coveringTriangle, loadGeometry } from './geometries.ts';
import { createMaterial } from './materials.ts';
import { SharedCache } from './shared-cache.ts';
import { loadTexture } from './textures.ts';

const COPY = {
  vertex: {
    source:
      'in vec3 position; out vec2 uv; void main() { uv = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1.0); }',
    spans: [],
  },
  fragment: {
    source:
      'precision highp float; uniform highp sampler2D source; in vec2 uv; out vec4 color; void main() { color = texture(source, uv); }',
    spans: [],
  },
  uniforms: { source: true },
};

const NO_FLOAT_TARGETS: PlanFault = {
  severity: 'warning',
  code: 'no-float-targets',
  message:
    'This device cannot draw to float targets. Between passes, values below 0 and above 1 are lost, dark gradients show bands, and scene depth does not work.',
};

const HALF_FLOAT_TARGETS: PlanFault = {
  severity: 'warning',
  code: 'half-float-targets',
  message:
    'This device keeps some of the 32-bit targets in 16 bits. Between passes, their values keep about three digits, so slow changes may stand still and depth may show bands.',
};

const isFullFloat = ({ format }: Target): boolean => format !== 'rgba16f';

/** Shaders place their own vertices, so Three.js must not cull by what it thinks their bounds are. */
export function createMesh(
  geometry: BufferGeometry,
  material: RawShaderMaterial,
): Mesh<BufferGeometry, RawShaderMaterial> {
  const mesh = new Mesh(geometry, material);
  mesh.frustumCulled = false;
  mesh.matrixAutoUpdate = false;
  return mesh;
}

/** A renderer, what it can do, and what the players on it share. */
export class Device {
  readonly triangle = coveringTriangle();
  readonly textures = new SharedCache((source: TextureSource) =>
    loadTexture(source, {
      maxSize: this.renderer.capabilities.maxTextureSize,
      filtersFloats: ['EXT_color_buffer_float', 'OES_texture_float_linear'].every((name) =>
        this.renderer.extensions.has(name),
      ),
      onChange: () => this.textureListeners.forEach((listener) => listener()),
    }),
  );
  readonly textureListeners = new Set<() => void>();
  readonly geometries = new SharedCache(loadGeometry);
  private readonly camera = new Camera();
  private readonly copier = createMesh(this.triangle, createMaterial(COPY));

  constructor(readonly renderer: WebGLRenderer) {}

  /** The best that this device can draw to. */
  texelType(format: Target['format']): TextureDataType {
    const { extensions } = this.renderer;
    if (!extensions.has('EXT_color_buffer_float'))
      return extensions.has('EXT_color_buffer_half_float') ? HalfFloatType : UnsignedByteType;
    return format === 'rgba16f' ? HalfFloatType : FloatType;
  }

  /** A plan's passes and targets as this device can run them, and what is lost by that. */
  adapt(plan: Plan): Omit<Filtering, 'isLossy'> & { faults: PlanFault[] } {
    const best = this.texelType('rgba32f');
    const cannotFilter =
      best === FloatType && !this.renderer.extensions.has('OES_texture_float_linear');
    const { passes, targets, isLossy } = cannotFilter
      ? filterInShaders(plan)
      : { ...plan, isLossy: best === HalfFloatType && plan.targets.some(isFullFloat) };
    if (best === UnsignedByteType && targets.length > 0)
      return { passes, targets, faults: [NO_FLOAT_TARGETS] };
    return { passes, targets, faults: isLossy ? [HALF_FLOAT_TARGETS] : [] };
  }

  /** Explains what the driver would refuse without saying why. */
  limitFaults({ id, path, uniforms }: Pass): PlanFault[] {
    const { maxTextures, maxFragmentUniforms } = this.renderer.capabilities;
    const bindings = Object.values(uniforms);
    const textures = bindings.filter(({ kind }) =>
      ['target', 'texture', 'value-table'].includes(kind),
    ).length;
    const excess = (count: number, most: number, what: string, advice: string): PlanFault[] =>
      count <= most
        ? []
        : [
            {
              severity: 'error',
              code: 'device-limit',
              message: `The pass "${id}" reads ${count} ${what}, and this device allows ${most}. ${advice}`,
              path,
            },
          ];
    return [
      ...excess(
        textures,
        maxTextures,
        'textures',
        'Combine some of them first, and put a Cache after that.',
      ),
      ...excess(
        bindings.length - textures,
        maxFragmentUniforms,
        'uniforms',
        'Expose fewer parameters, or split the pass with a Cache.',
      ),
    ];
  }

  /** Links the programs of `objects`, off the main thread where the browser can. */
  async link(objects: Object3D): Promise<void> {
    if (this.renderer.extensions.has('KHR_parallel_shader_compile'))
      await this.renderer.compileAsync(objects, this.camera);
    else this.renderer.compile(objects, this.camera);
  }

  /** `clear` clears the depth, or with an RGBA that and the colour. The renderer is left as it was. */
  draw(
    objects: Object3D,
    target: WebGLRenderTarget | null,
    clear: boolean | readonly number[] = false,
  ): void {
    const { renderer } = this;
    const { autoClear, sortObjects } = renderer;
    const before = [
      renderer.getRenderTarget(),
      renderer.getActiveCubeFace(),
      renderer.getActiveMipmapLevel(),
    ] as const;
    const isPresenting = renderer.xr.enabled;
    Object.assign(renderer, { autoClear: false, sortObjects: false });
    renderer.xr.enabled = false;
    renderer.setRenderTarget(target);
    if (clear) this.clear(clear === true ? undefined : clear);
    renderer.render(objects, this.camera);
    renderer.setRenderTarget(...before);
    renderer.xr.enabled = isPresenting;
    Object.assign(renderer, { autoClear, sortObjects });
  }

  /** Three.js would convert the colour, and take the host's clear colour for the rest. */
  private clear(color?: readonly number[]): void {
    const { renderer } = this;
    const gl = renderer.getContext() as WebGL2RenderingContext;
    renderer.state.buffers.color.setMask(true);
    if (color) gl.clearBufferfv(gl.COLOR, 0, [...color]);
    renderer.state.buffers.depth.setMask(true);
    renderer.clearDepth();
  }

  copy(source: Texture, target: WebGLRenderTarget): void {
    Object.assign(this.copier.material.uniforms.source ?? {}, { value: source });
    this.draw(this.copier, target);
    // Resizing is rare, and nothing should outlive it.
    this.copier.material.dispose();
  }

  dispose(): void {
    this.triangle.dispose();
  }
}
