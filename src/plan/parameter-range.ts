import type { PlanParameter } from './plan.ts';

/** A slider's ends. They are made up where the graph gives none, and always include the value. */
export function parameterRange({ value, min, max }: PlanParameter): [min: number, max: number] {
  const values = [value].flat();
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return [
    Math.min(min ?? Math.min(2 * least, 0), least),
    Math.max(max ?? Math.max(2 * most, 1), most),
  ];
}
