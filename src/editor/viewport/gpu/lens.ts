import { WebGLRenderTarget } from 'three';
import type { Texture, WebGLRenderer } from 'three';
import { library } from '../../../library/library.ts';
import { flipRows } from '../../../runtime/capture.ts';
import { createMesh, Device } from '../../../runtime/device.ts';
import { createMaterial } from '../../../runtime/materials.ts';

export type Size = readonly [width: number, height: number];

/** One texel of a fault mask stands for this many each way, so that a lone NaN can be seen. */
export const FAULT_CELL = 4;

const VERTEX =
  'in vec3 position; out vec2 uv; void main() { uv = position.xy * 0.5 + 0.5; gl_Position = vec4(position, 1.0); }';
const OPENING = `precision highp float; precision highp int; uniform highp sampler2D source; in vec2 uv; out vec4 color;
${library.glsl.get('linearToSrgb')}`;
const AVERAGE = `vec2 pixel = vec2(dFdx(uv.x), dFdy(uv.y));
  vec4 mean = vec4(0.0);
  for (int i = 0; i < 16; i++) mean += textureLod(source, uv + pixel * (vec2(i % 4, i / 4) - 1.5) / 4.0, 0.0) / 16.0;`;

const FILTERS = {
  /** The finished picture, which is sRGB already. */
  finished: `${AVERAGE} color = mean;`,
  /** A target, over black: a number stored in it has no alpha to speak of. */
  stored: `${AVERAGE} color = vec4(linearToSrgb(clamp(mean.rgb, 0.0, 1.0)), 1.0);`,
  number: `${AVERAGE} color = vec4(linearToSrgb(clamp(mean.rrr, 0.0, 1.0)), 1.0);`,
  distance: `${AVERAGE} color = vec4(vec3(8.0 / (8.0 + mean.r)), 1.0);`,
  faults: `color = vec4(0.0);
    for (int i = 0; i < ${FAULT_CELL ** 2}; i++) {
      ivec2 texel = ivec2(gl_FragCoord.xy) * ${FAULT_CELL} + ivec2(i % ${FAULT_CELL}, i / ${FAULT_CELL});
      uvec4 bits = floatBitsToUint(texelFetch(source, min(texel, textureSize(source, 0) - 1), 0));
      if (any(equal(bits & 0x7f800000u, uvec4(0x7f800000u)))) color = vec4(1.0, 0.0, 1.0, 1.0);
    }`,
};

export type Filter = keyof typeof FILTERS;

/** Brings small pictures back from the GPU without stalling the page. */
export class Lens {
  private readonly device: Device;
  private readonly meshes = new Map<Filter, ReturnType<typeof createMesh>>();
  private readonly target = new WebGLRenderTarget(1, 1, { depthBuffer: false });

  constructor(readonly renderer: WebGLRenderer) {
    this.device = new Device(renderer);
    renderer.domElement.addEventListener('webglcontextlost', () => this.target.dispose());
  }

  get gl(): WebGL2RenderingContext {
    return this.renderer.getContext() as WebGL2RenderingContext;
  }

  /** `draw` runs at once, and the next capture may start before this one has come back. */
  async capture(
    [width, height]: Size,
    draw: (target: WebGLRenderTarget) => void,
  ): Promise<ImageData> {
    const image = new ImageData(width, height);
    const data = new Uint8Array(image.data.buffer);
    this.target.setSize(width, height);
    draw(this.target);
    await this.renderer.readRenderTargetPixelsAsync(this.target, 0, 0, width, height, data);
    flipRows({ width, height, data });
    return image;
  }

  look(texture: Texture, filter: Filter, size: Size): Promise<ImageData> {
    const mesh = this.meshes.get(filter) ?? this.createFilter(filter);
    this.meshes.set(filter, mesh);
    mesh.material.uniforms.source!.value = texture;
    return this.capture(size, (target) => this.device.draw(mesh, target));
  }

  private createFilter(filter: Filter): ReturnType<typeof createMesh> {
    const material = createMaterial({
      vertex: { source: VERTEX, spans: [] },
      fragment: { source: `${OPENING}\nvoid main() { ${FILTERS[filter]} }`, spans: [] },
      uniforms: { source: true },
    });
    return createMesh(this.device.triangle, material);
  }
}

/** An attachment for a canvas that shows an image. */
export function showing(image: ImageData | undefined): (canvas: HTMLCanvasElement) => void {
  return (canvas) => {
    [canvas.width, canvas.height] = [image?.width ?? 1, image?.height ?? 1];
    if (image) canvas.getContext('2d', { willReadFrequently: true })?.putImageData(image, 0, 0);
  };
}
