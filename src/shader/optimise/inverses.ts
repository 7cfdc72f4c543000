/** Pairs of `glsl-lib` functions of which one undoes the other. */
import { isWithin } from '../facts/range.ts';
import { builtIn, call, construct, float, member } from '../tree/build.ts';
import { isAtom } from '../tree/inspect.ts';
import type { Expression } from '../tree/tree.ts';
import { VEC4 } from '../tree/types.ts';
import type { Pair, Place, Rule } from './rule.ts';

/** Calls that a later one may undo, and a word for their argument. */
export const UNDOABLE: Record<string, string> = {
  unpremultiply: 'stored',
  decodeColor: 'srgb',
  srgbToLinear: 'srgb',
  pointToUv: 'point',
  uvToPoint: 'uv',
};

/** The arguments of a value, if it is a call of `key`. */
function argumentsOf(value: Expression, key: string, place: Place): Pair | undefined {
  const { kind, name, args } = place.definitionOf(value);
  const isFree = !value.variable || args.every(isAtom);
  return kind === 'call' && name === key && isFree ? (args as Pair) : undefined;
}

const inUnitRange = (value: Expression): Expression => builtIn('clamp', value, float(0), float(1));

/** The sRGB values that a colour was decoded from, before they were clamped. */
function encodingOf(color: Expression, place: Place): Expression | undefined {
  const [decoded] = argumentsOf(color, 'decodeColor', place) ?? [];
  if (decoded) return decoded;
  const { kind, args } = place.definitionOf(color);
  const [light, alpha] = args;
  if (kind !== 'construct' || !light || !alpha || (color.variable && !isAtom(alpha))) return;
  const [encoded] = argumentsOf(light, 'srgbToLinear', place) ?? [];
  return encoded && construct(VEC4, [encoded, alpha]);
}

/** The premultiplied value that a colour was read from. */
function storedFormOf(color: Expression, place: Place): Expression | undefined {
  const [stored] = argumentsOf(color, 'unpremultiply', place) ?? [];
  return stored && isWithin(place.factOf(stored).slice(3), 0, Infinity) ? stored : undefined;
}

const sameSize =
  (inverse: string): Rule =>
  ({ args }, place) => {
    const [value, size] = args as Pair;
    const [before, sizeBefore] = argumentsOf(value, inverse, place) ?? [];
    return size.variable && size.variable === sizeBefore?.variable ? before : undefined;
  };

const UNDOERS: Record<string, Rule> = {
  premultiply({ args }, place) {
    const color = args[0] as Expression;
    const mixed = place.definitionOf(color);
    const [a, b, share] = mixed.name === 'mixColors' ? mixed.args : [];
    if (!a || !b || !share || !isAtom(share)) return storedFormOf(color, place);
    const [first, second] = [storedFormOf(a, place), storedFormOf(b, place)];
    const isBetween = isWithin(place.factOf(share), 0, 1);
    return first && second && isBetween ? builtIn('mix', first, second, share) : undefined;
  },
  linearToSrgb: ({ args }, place) => argumentsOf(args[0] as Expression, 'srgbToLinear', place)?.[0],
  encodeColor({ args }, place) {
    const encoded = encodingOf(args[0] as Expression, place);
    if (!encoded) return undefined;
    if (isWithin(place.factOf(encoded).slice(3), 0, 1)) return inUnitRange(encoded);
    return construct(VEC4, [inUnitRange(member(encoded, 'rgb')), member(encoded, 'a')]);
  },
  toDisplay({ args }, place) {
    const [encoded, finite] = [encodingOf(args[0] as Expression, place), place.routine('finite')];
    return encoded && finite && inUnitRange(call(finite, [encoded]));
  },
  safeNormalize: ({ args: [value] }, place) =>
    value && place.definitionOf(value).name === 'safeNormalize' ? value : undefined,
  uvToPoint: sameSize('pointToUv'),
  pointToUv: sameSize('uvToPoint'),
};

export const cancelInverses: Rule = (whole, place) =>
  whole.kind === 'call' && Object.hasOwn(UNDOERS, whole.name)
    ? UNDOERS[whole.name]?.(whole, place)
    : undefined;

export const isUndoer = (key: string): boolean => Object.hasOwn(UNDOERS, key);
