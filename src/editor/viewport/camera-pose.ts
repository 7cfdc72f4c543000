/** Moving a camera around the point that it looks at. Y is up. */
import { MathUtils, Spherical, Vector3 } from 'three';

export interface CameraPose {
  position: readonly number[];
  target: readonly number[];
}

/** Straight up or down, a camera would have no heading. */
const NEAREST_TO_POLE = 0.02;
const DISTANCE = { min: 0.01, max: 1e4 };

const vector = (components: readonly number[]): Vector3 => new Vector3().fromArray(components);
const armOf = ({ position, target }: CameraPose): Vector3 => vector(position).sub(vector(target));

function moved(pose: CameraPose, change: (arm: Spherical) => void): CameraPose {
  const arm = new Spherical().setFromVector3(armOf(pose));
  change(arm);
  arm.radius = MathUtils.clamp(arm.radius, DISTANCE.min, DISTANCE.max);
  return {
    ...pose,
    position: new Vector3().setFromSpherical(arm).add(vector(pose.target)).toArray(),
  };
}

/** `right` and `down` are in picture heights. The scene turns with the pointer, half a turn for each. */
export function orbit(pose: CameraPose, right: number, down: number): CameraPose {
  return moved(pose, (arm) => {
    arm.theta -= right * Math.PI;
    arm.phi = MathUtils.clamp(arm.phi - down * Math.PI, NEAREST_TO_POLE, Math.PI - NEAREST_TO_POLE);
  });
}

export function dolly(pose: CameraPose, factor: number): CameraPose {
  return moved(pose, (arm) => (arm.radius *= factor));
}

/** What is as far away as the target stays under the pointer. `circled` is in degrees. */
export function pan(
  pose: CameraPose,
  right: number,
  down: number,
  fov: number,
  circled: number,
): CameraPose {
  const arm = armOf(pose);
  const height = 2 * arm.length() * Math.tan(MathUtils.degToRad(fov) / 2);
  const across =
    arm.x === 0 && arm.z === 0 ? new Vector3(1, 0, 0) : new Vector3(arm.z, 0, -arm.x).normalize();
  const up = arm.clone().normalize().cross(across);
  const shift = across.multiplyScalar(-right * height).addScaledVector(up, down * height);
  shift.applyAxisAngle(new Vector3(0, 1, 0), MathUtils.degToRad(circled));
  const shifted = (point: readonly number[]): number[] => vector(point).add(shift).toArray();
  return { position: shifted(pose.position), target: shifted(pose.target) };
}
