/** Finds what a compound node does with a setting, by building its graph with other values. */
import type { NodeDefinition } from '../../definition/node.ts';
import type { SettingControl } from '../../definition/ports.ts';
import type { Graph, Literal } from '../../graph/document.ts';
import { copyOf } from '../../graph/editing/clipboard.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { inputAt, setInput } from '../../graph/editing/edits.ts';
import type { PortRef } from '../../graph/links.ts';

function trialValues(control: SettingControl, value: Literal): readonly Literal[] {
  if (control.kind === 'choice') return control.options;
  if (control.kind === 'toggle') return [!value];
  if (control.kind === 'integer' || control.kind === 'number') return [control.min, control.max];
  if (Array.isArray(value)) return [[...value, value.at(-1)]];
  return [`${value}-other`];
}

/**
 * The inputs of inner nodes that a setting is handed to as it is. Missing if the setting does more
 * than that, such as deciding which nodes there are.
 */
export function placesOfSetting(
  definition: NodeDefinition,
  settings: Record<string, Literal>,
  name: string,
  control: SettingControl,
): PortRef[] | undefined {
  const build = (value: Literal): Graph =>
    copyOf(definition.graph!({ ...settings, [name]: value }));
  const value = settings[name]!;
  const graph = build(value);
  const trials = trialValues(control, value).map((other) => ({ other, built: build(other) }));
  const places = Object.entries(graph.nodes)
    .flatMap(([node, { inputs = {} }]) => Object.keys(inputs).map((port) => ({ node, port })))
    .filter((place) => isEqual(inputAt(graph, place), value))
    .filter((place) => trials.every(({ other, built }) => isEqual(inputAt(built, place), other)));
  for (const { built } of trials) for (const place of places) setInput(built, place, value);
  return trials.every(({ built }) => isEqual(built, graph)) ? places : undefined;
}
