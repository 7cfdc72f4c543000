/** What the sample point is, in each kind of place where a field is evaluated. */
import type { SamplePoint } from '../../definition/emitter.ts';

export type SpaceId =
  'screen' | 'plane' | 'world' | 'direction' | 'still' | 'meshUv' | 'meshGround';

/** Where code is evaluated. */
export interface Frame {
  space: SpaceId;
  /** How much of the stage it can read. A scene's own inputs must not read themselves. */
  reach: 'none' | 'scene' | 'surface';
}

export interface Space {
  /** The coordinates that a function takes. */
  parameters: readonly Coordinate[];
  /** The others, in an order in which they can be declared. */
  derived: Partial<Record<Coordinate, string>>;
  /** Sampling here may happen in a loop that neighbouring pixels leave at different times. */
  isDivergent?: boolean;
}

export const COORDINATE_TYPES = {
  uv: 'vec2',
  point: 'vec2',
  position: 'vec3',
  direction: 'vec3',
  pictureSize: 'vec2',
  pixel: 'vec2',
} as const;

export type Coordinate = keyof typeof COORDINATE_TYPES;

const PIXELS = { pictureSize: 'uResolution / uPixelRatio', pixel: 'uv * pictureSize' };
const FLAT = 'vec3(point, 0.0)';

export const SPACES: Record<SpaceId, Space> = {
  /** The picture. Only here can a target stand in for the work that drew it. */
  screen: {
    parameters: ['uv'],
    derived: { point: 'uvToPoint(uv, uResolution)', position: FLAT, ...PIXELS },
  },
  /** The picture's plane, without edges. */
  plane: {
    parameters: ['point'],
    derived: { uv: 'pointToUv(point, uResolution)', position: FLAT, ...PIXELS },
  },
  world: {
    parameters: ['position'],
    derived: { point: 'worldToGround(position)', uv: 'point', ...PIXELS },
    isDivergent: true,
  },
  /** An environment. Pictures wrap around it as panoramas. */
  direction: {
    parameters: ['direction'],
    derived: {
      position: 'direction',
      uv: 'panoramaUv(direction)',
      point: '(uv - 0.5) * vec2(2.0, 1.0)',
      ...PIXELS,
    },
  },
  /** For what has one value in a frame, such as a camera. */
  still: {
    parameters: [],
    derived: { uv: 'vec2(0.5)', point: 'vec2(0.0)', position: FLAT, ...PIXELS },
  },
  meshUv: { parameters: ['uv', 'position'], derived: { point: 'uv - 0.5', ...PIXELS } },
  meshGround: {
    parameters: ['uv', 'position'],
    derived: { point: 'worldToGround(position)', ...PIXELS },
  },
};

export interface Call {
  space: SpaceId;
  args: readonly string[];
}

export function stay(space: SpaceId): Call {
  return { space, args: SPACES[space].parameters };
}

function moveOnPicture({ uv, point }: SamplePoint, isScreen: boolean): Call {
  if (isScreen) return { space: 'screen', args: [uv ?? `pointToUv(${point}, uResolution)`] };
  return { space: 'plane', args: [point ?? `uvToPoint(${uv}, uResolution)`] };
}

/** On the ground, uv and position move together; `vUvScale` is world units per unit of uv. */
function moveOnGround({ uv, point }: SamplePoint): Call {
  const moved = point ?? `point + (${uv} - uv) * vUvScale`;
  return {
    space: 'meshGround',
    args: [uv ?? `uv + (${point} - point) / vUvScale`, `groundToWorld(${moved}, position.y)`],
  };
}

function bracketed(expression: string | undefined): string | undefined {
  return expression && /[?=<>]/.test(expression) ? `(${expression})` : expression;
}

/** The call that samples a field at `where`, from code in the space `from`. */
export function move(from: SpaceId, where: SamplePoint, offScreen = false): Call {
  if (where.direction) return { space: 'direction', args: [where.direction] };
  if (where.position) return { space: 'world', args: [where.position] };
  const flat = { uv: bracketed(where.uv), point: bracketed(where.point) };
  if (!flat.uv && !flat.point) return from === 'screen' && offScreen ? stay('plane') : stay(from);
  switch (from) {
    case 'world':
      return { space: from, args: [`groundToWorld(${flat.point ?? flat.uv}, position.y)`] };
    case 'meshUv':
      return { space: from, args: [flat.uv ?? `${flat.point} + 0.5`, 'position'] };
    case 'meshGround':
      return moveOnGround(flat);
    default:
      return moveOnPicture(flat, from === 'screen' && !offScreen);
  }
}
