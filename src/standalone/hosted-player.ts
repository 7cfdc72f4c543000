/** What the exported modules share: a Player that works for someone else's renderer. */
import { Color, SRGBColorSpace, Vector3 } from 'three';
import type { Camera, PerspectiveCamera, Texture, WebGLRenderer } from 'three';
import { userParameters } from '../plan/host.ts';
import type { HostParameter } from '../plan/host.ts';
import { parameterValue } from '../plan/parameter-value.ts';
import type { Pass, Plan, UniformValue } from '../plan/plan.ts';
import { Player, RESTING_POINTER } from '../runtime/player.ts';
import type { FrameOptions, PointerState } from '../runtime/player.ts';
import { throwErrors } from './faults.ts';

export type GivenValue = UniformValue | string | { toArray(): number[] };
export type Parameters = Record<string, GivenValue>;

export interface GivenPointer {
  x: number;
  y: number;
  down?: boolean;
}

export interface HostFrame extends Pick<FrameOptions, 'time' | 'deltaTime' | 'target'> {
  pointer?: GivenPointer;
  input?: Texture | null;
  depth?: Texture | null;
  camera?: Camera | null;
  /** In device pixels. */
  size: { width: number; height: number; pixelRatio: number };
}

function plainValue(given: GivenValue): UniformValue | string {
  if (given instanceof Color) return [...given.toArray(), 1];
  return typeof given === 'object' && given && 'toArray' in given ? given.toArray() : given;
}

function cameraValues(camera: Camera): Partial<Record<HostParameter, UniformValue>> {
  const { matrixWorld, projectionMatrix, near, far } = camera as PerspectiveCamera;
  const column = (index: number): Vector3 => new Vector3().setFromMatrixColumn(matrixWorld, index);
  return {
    'host camera right': column(0).normalize().toArray(),
    'host camera up': column(1).normalize().toArray(),
    'host camera back': column(2).normalize().toArray(),
    'host camera position': column(3).toArray(),
    'host camera lens': [projectionMatrix.elements[5] / 2, near, far],
  };
}

export class HostedPlayer {
  /** Assigning checks the value. A vector or colour that is changed in place is followed. */
  readonly parameters: Parameters = {};
  readonly ready: Promise<void>;
  player: Player | undefined;
  private last: { time: number; position?: PointerState['position'] } | undefined;
  private onLoaded!: (loading: Promise<void>) => void;

  constructor(
    private readonly plan: Plan,
    initial: Parameters = {},
  ) {
    this.ready = new Promise((resolve) => (this.onLoaded = resolve));
    for (const parameter of userParameters(plan)) {
      let value: GivenValue = structuredClone(parameter.value);
      Object.defineProperty(this.parameters, parameter.name, {
        enumerable: true,
        get: () => value,
        set(next: GivenValue) {
          parameterValue(parameter, plainValue(next));
          value = next;
        },
      });
    }
    Object.preventExtensions(this.parameters);
    Object.assign(this.parameters, initial);
  }

  start(renderer: WebGLRenderer): void {
    if (this.player) return;
    this.player = new Player(renderer);
    this.onLoaded(this.player.load(this.plan).then(throwErrors));
  }

  /** Draws nothing, and says so, until the plan has loaded. */
  render({ time, pointer, target, input, depth, camera, size, ...frame }: HostFrame): boolean {
    const { player, last } = this;
    if (!player?.plan) return false;
    const { renderer } = player;
    const elapsed = last && time > last.time ? time - last.time : 1 / 60;
    const deltaTime = frame.deltaTime ?? elapsed;
    const isVideo = input && 'isVideoTexture' in input && input.colorSpace === SRGBColorSpace;
    const premultiplies = renderer.getContext().getContextAttributes()?.premultipliedAlpha;
    this.setValues({
      'host decodes input': Number(!!isVideo),
      'host encodes output': Number(!target && renderer.outputColorSpace === SRGBColorSpace),
      'host premultiplies output': Number(!target && !!premultiplies),
    });
    this.setValues(this.parameters);
    if (camera) this.setCamera(camera);
    Object.assign(player.hostTextures, { color: input, depth });
    player.setSize(size.width, size.height, size.pixelRatio);

    const position = pointer && ([pointer.x, pointer.y] as const);
    const from = last?.position ?? position;
    const speed = (axis: 0 | 1): number =>
      position && from && deltaTime > 0 ? (position[axis] - from[axis]) / deltaTime : 0;
    const state = position && {
      position,
      velocity: [speed(0), speed(1)] as const,
      down: !!pointer.down,
    };
    this.last = { time, position };
    player.render({ time, deltaTime, target, pointer: state ?? RESTING_POINTER });
    return true;
  }

  setCamera(camera: Camera): void {
    this.setValues(cameraValues(camera));
  }

  /** For a pass that the host draws itself: hands it the values of the frame. */
  supply(
    bindings: Pass['uniforms'],
    uniformOf: (name: string) => { value: unknown } | undefined,
  ): void {
    for (const [name, binding] of Object.entries(bindings)) {
      Object.assign(uniformOf(name) ?? {}, { value: this.player?.uniformValue(name, binding) });
    }
  }

  reset(): void {
    this.last = undefined;
    this.player?.reset();
  }

  dispose(): void {
    this.player?.dispose();
  }

  private setValues(values: Partial<Parameters>): void {
    for (const [name, value] of Object.entries(values))
      this.player?.setParameter(name, plainValue(value as GivenValue));
  }
}

/** Three.js must find a value of the right shape in every uniform, even before the first frame. */
export function blankUniforms(bindings: Pass['uniforms']): [string, { value: unknown }][] {
  return Object.entries(bindings).map(([name, { kind }]) => [
    name,
    { value: kind === 'texture' || kind === 'target' ? null : [0, 0, 0, 0] },
  ]);
}
