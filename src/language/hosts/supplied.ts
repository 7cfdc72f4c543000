/** The uniforms that hosts of whole fragment shaders supply, known by their names. */
import type { Variable } from '../declarations.ts';
import { dateOf } from './host.ts';

/** Each value has four components, of which a uniform takes as many as it has. */
export type Supply = readonly [name: RegExp, value: string];

export const isNumber = ({ type, array }: Variable): boolean =>
  array.length === 0 && /^(float|int|i?vec[234])$/.test(type.text);

export const defined = ({ type, name }: Variable, value: string): string =>
  `${type.text} ${name.text} = ${type.text}(${value});`;

/** These never have a port. `size` is that of the pass, in pixels. */
export const alwaysSupplied = (size: string): Supply[] => [
  [/^(u_?|i|iGlobal|f)?time$/i, 'vec4(uTime)'],
  [/^(u_?|i)?resolution$/i, `vec4(${size}, 1.0, 1.0)`],
  [/^(mouse|uPointer)$/, 'vec4(uPointer, 0.0, 0.0)'],
  [/^iMouse$/, 'uPointerDrag * uResolution.xyxy'],
  [/^u_?mouse$/i, 'vec4(uPointer * uResolution, 0.0, 0.0)'],
  [/^(u_delta|iTimeDelta|uDeltaTime)$/, 'vec4(uDeltaTime)'],
  [/^(u_?|i)frame$/i, 'vec4(uFrame)'],
  [/^u_?pixelRatio$/i, 'vec4(uPixelRatio)'],
  [/^(u_|i)date$/i, dateOf(0)],
];

/** These could be a shader's own, so they give way to a default in the code or a value on the node. */
export const OFFERED: readonly Supply[] = [
  [/^(u_?)?texelSize$/i, 'vec4(1.0 / uResolution, uResolution)'],
  [/^canvasSize$/, 'vec4(uResolution / uPixelRatio, 1.0, 1.0)'],
  [/^(u_?)?aspect(_?ratio)?$/i, 'vec4(uResolution.x / uResolution.y, 1.0, 1.0, 1.0)'],
  [/^(u_?)?pixel(Density|Ratio)$/i, 'vec4(uPixelRatio)'],
  [/^frame(Count)?$/, 'vec4(uFrame + 1.0)'],
  [/^iFrameRate$/, 'vec4(1.0 / max(uDeltaTime, 1e-6))'],
  [/^u_play$/, 'vec4(1.0)'],
];

export const valueIn = (supplies: readonly Supply[], name: string): string | undefined =>
  supplies.find(([pattern]) => pattern.test(name))?.[1];
