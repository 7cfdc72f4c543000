/** Reading and changing one input of one node, for the controls on the canvas and in the inspector. */
import { isDataType } from '../../definition/conversion.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { InputPort } from '../../definition/ports.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { isParameterLink, isWire, own } from '../../graph/document.ts';
import type { DataType, GraphDocument, Literal, Range } from '../../graph/document.ts';
import { setInput } from '../../graph/editing/edits.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import type { PortRef } from '../../graph/links.ts';
import { exposeInput, unexposeInput } from '../../graph/editing/parameters.ts';
import { copyOf } from '../../graph/editing/clipboard.ts';
import type { NodeItem } from '../model/diagram.ts';
import { asType, controlFor, inWords, standInName } from '../model/values.ts';
import type { Control } from '../model/values.ts';
import { labelOf, typeName } from '../model/wiring.ts';
import { editor } from '../state/editor.svelte.ts';
import type { MenuSections } from '../ui/menu.ts';
import { searchConnections } from './adding.ts';
import { disconnect } from './wires.ts';

/** A value, or a function that adds what the value refers to, such as an asset, and returns it. */
export type NewValue = Literal | ((doc: GraphDocument) => Literal);

export interface InputState {
  ref: PortRef;
  port?: InputPort;
  label: string;
  isWired: boolean;
  isDefault: boolean;
  /** A built-in node's default never changes, so a file need not repeat it. */
  fixedDefault?: Literal;
  /** Missing while it is wired, or reads a stand-in. */
  value?: Literal;
  control?: Control;
  range: Range;
  /** The name of the parameter that gives the value. */
  parameter?: string;
  standIn?: string;
}

export function inputState(item: NodeItem, name: string): InputState {
  const port = own(item.definition?.inputs, name);
  const input = own(item.node.inputs, name);
  const link = isParameterLink(input) ? input.parameter : undefined;
  const parameter = link === undefined ? undefined : own(editor.doc.parameters, link);
  const fallback = port && literalDefault(port);
  const value = isWire(input)
    ? undefined
    : isParameterLink(input)
      ? parameter?.value
      : (input ?? fallback);
  const { min, max, step }: Range = { ...(port?.read !== 'setting' && port), ...parameter };
  const isTyped = parameter && parameter.type !== 'setting';
  return {
    ref: { node: item.id, port: name },
    port,
    label: labelOf(item, 'inputs', name),
    isWired: isWire(input),
    fixedDefault: subgraphIdOf(item.node) === undefined ? fallback : undefined,
    isDefault: input === undefined || isEqual(input, fallback),
    value,
    control: isTyped ? { kind: parameter.type as DataType } : port && controlFor(port, value),
    range: { min, max, step },
    parameter: link,
    standIn: input === undefined && port ? standInName(port, editor.scope.library) : undefined,
  };
}

export function setParameter(name: string, value: NewValue): void {
  editor.editDocument(`Change ${own(editor.doc.parameters, name)?.label ?? name}`, (doc) => {
    const parameter = own(doc.parameters, name);
    if (parameter) parameter.value = typeof value === 'function' ? value(doc) : value;
  });
}

export function setValue(
  { ref, label, parameter, fixedDefault }: InputState,
  value: NewValue,
): void {
  if (parameter !== undefined) return setParameter(parameter, value);
  editor.edit(`Change ${label}`, (graph, doc) => {
    const literal = typeof value === 'function' ? value(doc) : value;
    setInput(graph, ref, isEqual(literal, fixedDefault) ? undefined : literal);
  });
}

/** An exposed input stays exposed. */
export function resetValue({ ref, label, parameter, port, value, control }: InputState): void {
  const fallback = port && literalDefault(port);
  if (parameter === undefined || fallback === undefined || value === undefined) {
    return editor.edit(`Reset ${label}`, (graph) => setInput(graph, ref));
  }
  setParameter(
    parameter,
    control && isDataType(control.kind) ? asType(fallback, control.kind) : fallback,
  );
}

export function canExpose({ isWired, control }: InputState): boolean {
  return !isWired && !!control && control.kind !== 'subgraph';
}

export function toggleExposed(item: NodeItem, state: InputState): void {
  const { ref, control, value, range, parameter } = state;
  if (parameter !== undefined)
    return editor.edit('Stop exposing', (graph, doc) => unexposeInput(doc, graph, ref));
  if (!control) return;
  // `Value` or `B` would say nothing in a list of parameters.
  const isVague = ref.port === 'value' || ref.port.length === 1;
  const labels = Object.values(editor.doc.parameters ?? {}).map(({ label }) => label);
  const label = isVague
    ? item.title
    : labels.includes(state.label)
      ? `${item.title} ${state.label.toLowerCase()}`
      : state.label;
  const typed = isDataType(control.kind)
    ? { type: control.kind, value: asType(value, control.kind), ...range }
    : { type: 'setting' as const, value: value ?? '' };
  editor.edit(
    'Expose',
    (graph, doc) => void exposeInput(doc, graph, ref, copyOf({ ...typed, label })),
  );
}

export function inputMenu(item: NodeItem, state: InputState): MenuSections {
  const { ref, port, isWired, control, value, parameter } = state;
  const takesWire = port !== undefined && port.read !== 'setting';
  const isGeneric =
    takesWire && (port.type === 'T' || port.type === 'any') && !isWired && parameter === undefined;
  const kinds = isGeneric ? (['float', 'vec2', 'vec3', 'vec4', 'color'] as const) : [];
  const fixed =
    !isWired && value === undefined && control && isDataType(control.kind) ? [control.kind] : [];
  return [
    [
      {
        title: 'Reset to default',
        disabled: isWired || state.isDefault,
        run: () => resetValue(state),
      },
      {
        title: 'Expose as parameter',
        checked: parameter !== undefined,
        disabled: !canExpose(state),
        run: () => toggleExposed(item, state),
      },
      ...fixed.map((kind) => ({
        title: 'Use a fixed value',
        run: () => setValue(state, asType(0, kind)),
      })),
    ],
    [
      ...(takesWire
        ? [{ title: 'Connect…', run: () => searchConnections({ ...ref, side: 'inputs' }) }]
        : []),
      ...(isWired ? [{ title: 'Disconnect', run: () => disconnect(ref) }] : []),
    ],
    kinds.map((kind) => ({
      title: inWords(typeName(kind)),
      checked: kind === control?.kind,
      run: () => setValue(state, asType(value, kind)),
    })),
  ];
}
