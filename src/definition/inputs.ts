/** Shorthands for declaring a node's inputs. */
import type { Literal } from '../graph/document.ts';
import type {
  AssetKind,
  Default,
  FieldInput,
  FieldOptions,
  PortText,
  PortType,
  SettingControl,
  SettingInput,
  Surrounding,
  TextureInput,
  TextureOptions,
  ValueInput,
  WiredOptions,
} from './ports.ts';
import { SURROUNDINGS } from './ports.ts';

type SettingOptions = PortText & { advanced?: boolean };

export type GradientStop = readonly [position: number, color: string];
export type CurvePoint = readonly [x: number, y: number];

export function value(type: PortType, fallback: Default, options: WiredOptions = {}): ValueInput {
  return { read: 'value', type, default: fallback, ...options };
}

export function float(
  fallback: number,
  min: number,
  max: number,
  options: WiredOptions = {},
): ValueInput {
  return value('float', fallback, { min, max, ...options });
}

export function color(hex: string, options: WiredOptions = {}): ValueInput {
  return value('color', hex, options);
}

/** An input that reads its surroundings until it is wired. */
export function reads(what: Surrounding, options: WiredOptions = {}): ValueInput {
  return value(SURROUNDINGS[what].type, { reads: what }, options);
}

export function field(type: PortType, fallback: Default, options: FieldOptions = {}): FieldInput {
  return { read: 'field', type, default: fallback, ...options };
}

export function texture(
  type: PortType,
  fallback: Default,
  options: TextureOptions = {},
): TextureInput {
  return { read: 'texture', type, default: fallback, ...options };
}

export function delayed(
  type: PortType,
  fallback: Default,
  options: WiredOptions = {},
): TextureInput {
  return { read: 'delayed', type, default: fallback, ...options };
}

export function setting<Value extends Literal>(
  control: SettingControl,
  fallback: Value,
  options: SettingOptions = {},
): SettingInput<Value> {
  return { read: 'setting', control, default: fallback, ...options };
}

export function choice<const Option extends string>(
  choices: readonly Option[],
  fallback: NoInfer<Option>,
  options?: SettingOptions,
): SettingInput<Option> {
  return setting({ kind: 'choice', options: choices }, fallback, options);
}

/** Unlike a slider's, a setting's range is a hard limit. */
export function integer(
  fallback: number,
  min: number,
  max: number,
  options?: SettingOptions,
): SettingInput<number> {
  return setting({ kind: 'integer', min, max }, fallback, options);
}

export function fixedNumber(
  fallback: number,
  min: number,
  max: number,
  options?: SettingOptions,
): SettingInput<number> {
  return setting({ kind: 'number', min, max }, fallback, options);
}

export function toggle(fallback: boolean, options?: SettingOptions): SettingInput<boolean> {
  return setting({ kind: 'toggle' }, fallback, options);
}

export function text(
  fallback: string,
  { multiline, ...options }: SettingOptions & { multiline?: boolean } = {},
): SettingInput<string> {
  return setting({ kind: 'text', multiline }, fallback, options);
}

export function numbers(
  fallback: readonly number[],
  limits: { min: number; max: number; maxLength: number },
  options?: SettingOptions,
): SettingInput<readonly number[]> {
  return setting({ kind: 'numbers', ...limits }, fallback, options);
}

export function gradient(
  fallback: readonly GradientStop[],
  options?: SettingOptions,
): SettingInput<readonly GradientStop[]> {
  return setting({ kind: 'gradient' }, fallback, options);
}

export function curve(
  fallback: readonly CurvePoint[],
  options?: SettingOptions,
): SettingInput<readonly CurvePoint[]> {
  return setting({ kind: 'curve' }, fallback, options);
}

export function matrix(
  fallback: readonly (readonly number[])[],
  options?: SettingOptions,
): SettingInput<readonly (readonly number[])[]> {
  return setting({ kind: 'matrix' }, fallback, options);
}

export function asset(accepts: AssetKind, options?: SettingOptions): SettingInput<string> {
  return setting<string>({ kind: 'asset', accepts }, '', options);
}

export function subgraph(options?: SettingOptions): SettingInput<string> {
  return setting<string>({ kind: 'subgraph' }, '', options);
}
