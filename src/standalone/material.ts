/** The material inside a `three` export. src/export/modules/material.ts writes its types. */
import {
  BufferAttribute,
  BufferGeometry,
  Float32BufferAttribute,
  ShaderMaterial,
  Vector2,
  Vector4,
} from 'three';
import type { Camera, Scene, Texture, WebGLRenderer } from 'three';
import { toMeshData } from '../geometry/mesh-data.ts';
import type { Draw, Pass, Plan } from '../plan/plan.ts';
import { drawState } from '../runtime/materials.ts';
import { blankUniforms, HostedPlayer } from './hosted-player.ts';
import type { HostFrame, Parameters } from './hosted-player.ts';

export interface Surface {
  vertexShader: string;
  fragmentShader: string;
  uniforms: Pass['uniforms'];
  draw: Draw;
}

interface Update extends Pick<HostFrame, 'time' | 'deltaTime' | 'pointer' | 'camera'> {
  sceneColor?: Texture | null;
  sceneDepth?: Texture | null;
}

/** Adds how the surface runs along u and v, which normal maps and rebuilt normals follow. */
export function addSurfaceAxes(geometry: BufferGeometry): BufferGeometry {
  // A copy with plain floats, whatever way the attributes are packed.
  const plain = new BufferGeometry().setIndex(geometry.index);
  for (const name of ['position', 'normal', 'uv'].filter((name) => geometry.hasAttribute(name))) {
    const from = geometry.getAttribute(name);
    const { itemSize } = from;
    const values = Array.from({ length: from.count * itemSize }, (_, at) =>
      from.getComponent(Math.floor(at / itemSize), at % itemSize),
    );
    plain.setAttribute(name, new Float32BufferAttribute(values, itemSize));
  }
  const { aTangent, aBitangent } = toMeshData(plain).attributes;
  geometry.setAttribute('alongU', new BufferAttribute(aTangent.values, 3));
  return geometry.setAttribute('alongV', new BufferAttribute(aBitangent.values, 3));
}

export class SurfaceMaterial extends ShaderMaterial {
  readonly parameters: Parameters;
  readonly ready: Promise<void>;
  readonly #renderer: WebGLRenderer;
  readonly #hosted: HostedPlayer;
  readonly #bindings: Pass['uniforms'];

  /** `plan` draws the textures that the surface reads, if there are any. */
  constructor(
    plan: Plan,
    { vertexShader, fragmentShader, uniforms, draw }: Surface,
    renderer: WebGLRenderer,
    { parameters }: { parameters?: Parameters } = {},
  ) {
    super({
      vertexShader,
      fragmentShader,
      ...drawState(draw),
      uniforms: Object.fromEntries(blankUniforms(uniforms)),
    });
    this.transparent = !draw.depthWrite;
    this.visible = false;
    Object.assign(this.defaultAttributeValues, { alongU: [0, 0, 0], alongV: [0, 0, 0] });
    this.#renderer = renderer;
    this.#bindings = uniforms;
    this.#hosted = new HostedPlayer(plan, parameters);
    this.#hosted.start(renderer);
    [this.parameters, this.ready] = [this.#hosted.parameters, this.#hosted.ready];
  }

  update({ sceneColor, sceneDepth, ...frame }: Update): void {
    const { width, height } = this.#renderer.getDrawingBufferSize(new Vector2());
    const size = { width, height, pixelRatio: this.#renderer.getPixelRatio() };
    const isDrawn = this.#hosted.render({ ...frame, input: sceneColor, depth: sceneDepth, size });
    // Hidden until it has its first values. After that, `visible` is the user's.
    if (isDrawn && !this.userData.hasFrame) this.visible = this.userData.hasFrame = true;
  }

  override onBeforeRender(renderer: WebGLRenderer, _scene: Scene, camera: Camera): void {
    this.#hosted.setCamera(camera);
    this.#hosted.supply(this.#bindings, (name) => this.uniforms[name]);
    const { z, w } = renderer.getCurrentViewport(new Vector4());
    Object.assign(this.uniforms.uResolution ?? {}, { value: [z, w] });
    this.uniformsNeedUpdate = true;
  }

  override dispose(): void {
    this.#hosted.dispose();
    super.dispose();
  }
}
