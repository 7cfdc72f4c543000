import type { UpstreamSearch } from '../../definition/emitter.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { postOrder } from '../../shader/post-order.ts';
import { valueInputs } from './steps.ts';
import type { Operand, Value } from './steps.ts';

/** Every node of a long chain may ask, so no value is looked at twice. */
const answers = new WeakMap<UpstreamSearch, WeakMap<Value, boolean>>();

export function findsUpstream(operand: Operand | undefined, search: UpstreamSearch): boolean {
  if (operand?.kind !== 'value') return false;
  const found = answers.get(search) ?? new WeakMap<Value, boolean>();
  answers.set(search, found);
  const sources = ({ step }: Value): Value[] =>
    [...valueInputs(step)].flatMap(([name, value]) =>
      search.through.includes(wiredPort(step.node, name).read) ? [value] : [],
    );
  for (const value of postOrder([operand], (each) =>
    sources(each).filter((source) => !found.has(source)),
  )) {
    const { definition, settings } = value.step.node;
    const isMatch = search.matches({ definition, settings, output: value.output });
    found.set(value, isMatch || sources(value).some((source) => found.get(source)));
  }
  return found.get(operand) === true;
}
