/** The work that one picture needs: no dead nodes, no pass-throughs, and nothing twice. */
import { NodeFault } from '../../definition/node.ts';
import type { MeshFacts } from '../../definition/node.ts';
import { own } from '../../graph/document.ts';
import type { GraphDocument, WireType } from '../../graph/document.ts';
import type { Sampling } from '../../plan/plan.ts';
import { flatNode, outputType, sourceType, wiredPort } from '../analysis/flat-node.ts';
import type { Constant, FlatNode, ParameterRead, Source } from '../analysis/flat-node.ts';
import { HOLD } from '../analysis/internal-nodes.ts';
import { atNode } from '../fault.ts';

export interface Step {
  node: FlatNode;
  /** Sources have lower indices, except those of delayed inputs. */
  index: number;
  inputs: Map<string, Operand>;
  /** Only those that something reads. */
  outputs: Map<string, Value>;
  /** Whether it, or anything that it computes along the way, can be asked for less detail. */
  usesDetail: boolean;
  mesh?: MeshFacts;
}

export interface Value {
  kind: 'value';
  step: Step;
  output: string;
  type: WireType;
  /** Something samples it at points of its own choosing, so it becomes a function. */
  isField: boolean;
  /** Why it is drawn to a target, from which the rest of the screen's work then reads it. */
  cut?: string;
  /** The id of its ping-pong pair. */
  history?: string;
  /** How its target is read, if it is a buffer that users' code samples. */
  sampling?: Sampling;
}

export type Operand = Value | Constant | ParameterRead;

export const DEFAULT_COST = 2;

export function* valueInputs(step: Step): Generator<[string, Value]> {
  for (const [name, operand] of step.inputs) if (operand.kind === 'value') yield [name, operand];
}

export function valueName({ step, output }: Value): string {
  return output === 'out' ? step.node.name : `${step.node.name} ${output}`;
}

export function meshInput(step: Step): Step | undefined {
  const mesh = [...step.inputs.values()].find(({ type }) => type === 'mesh');
  return mesh?.kind === 'value' ? mesh.step : undefined;
}

export function upstreamMesh(step: Step): MeshFacts | undefined {
  return meshInput(step)?.mesh;
}

function hasTunableSetting({ definition }: FlatNode): boolean {
  return Object.values(definition.inputs).some(
    (port) =>
      port.read === 'setting' && ['gradient', 'curve', 'matrix'].includes(port.control.kind),
  );
}

function isIdentity(node: FlatNode, source: Source): boolean {
  return node.definition.role === 'pass-through' && sourceType(source) === outputType(node, 'out');
}

class StepBuilder {
  readonly steps: Step[] = [];
  private readonly made = new Map<FlatNode, Step | Operand>();
  private readonly byContent = new Map<string, Step>();

  constructor(
    private readonly doc: GraphDocument,
    private readonly isLive: boolean,
  ) {}

  add(node: FlatNode): void {
    const [only] = node.inputs.values();
    if (!only && node.definition.role === 'pass-through') {
      atNode(node, () => {
        throw new NodeFault(
          'Nothing inside this node feeds this output.',
          undefined,
          'missing-input',
        );
      });
    }
    if (only && isIdentity(node, only)) return void this.made.set(node, this.operand(only));

    const inputs = new Map<string, Operand>();
    for (const [name, source] of node.inputs) {
      const { read } = wiredPort(node, name);
      if (read !== 'delayed')
        inputs.set(name, read === 'texture' ? this.drawable(source, node) : this.operand(source));
    }
    // A history belongs to its node, so nodes that have one are never merged.
    this.made.set(
      node,
      inputs.size < node.inputs.size ? this.append(node, inputs) : this.intern(node, inputs),
    );
  }

  connectDelayed(): void {
    for (const { node, inputs } of [...this.steps]) {
      for (const [name, source] of node.inputs)
        if (!inputs.has(name)) inputs.set(name, this.drawable(source, node, true));
    }
  }

  operand(source: Source): Operand {
    if (source.kind !== 'link') return source;
    const made = this.made.get(source.node) as Step | Operand;
    return 'kind' in made ? made : this.valueOf(made, source.output);
  }

  private valueOf(step: Step, output: string): Value {
    const value = step.outputs.get(output) ?? {
      kind: 'value',
      step,
      output,
      type: outputType(step.node, output),
      isField: false,
    };
    step.outputs.set(output, value);
    return value;
  }

  /** A target needs a step to draw it. A scene's own target cannot double as a history. */
  private drawable(source: Source, reader: FlatNode, isHistory = false): Value {
    const operand = this.operand(source);
    if (operand.kind === 'value' && !(isHistory && operand.type === 'scene')) return operand;
    const hold = flatNode(HOLD, {
      path: reader.path,
      name: `${reader.name} source`,
      label: reader.label,
    });
    hold.generic = operand.type === 'scene' ? 'color' : operand.type;
    return this.valueOf(this.intern(hold, new Map([['value', operand]])), 'out');
  }

  private intern(node: FlatNode, inputs: Map<string, Operand>): Step {
    const owner = this.isLive && hasTunableSetting(node) ? node.origin : undefined;
    const key = JSON.stringify([
      node.definition.id,
      node.settings,
      owner,
      ...[...inputs].map(([name, operand]) => `${name}=${this.keyOf(operand)}`),
    ]);
    const step = this.byContent.get(key) ?? this.append(node, inputs);
    this.byContent.set(key, step);
    return step;
  }

  /** While editing, two sliders that happen to agree stay apart, or moving one would relink. */
  private keyOf(operand: Operand): string {
    if (operand.kind === 'value') return `@${operand.step.index}.${operand.output}`;
    if (operand.kind === 'parameter') return `$${operand.name}`;
    return this.isLive && operand.origin !== undefined
      ? `#${operand.origin}`
      : `${operand.type}${operand.components.join()}`;
  }

  private append(node: FlatNode, inputs: Map<string, Operand>): Step {
    const { definition, settings } = node;
    const step: Step = {
      node,
      index: this.steps.length,
      inputs,
      outputs: new Map(),
      usesDetail: definition.usesDetail ?? false,
    };
    for (const [name, operand] of inputs) {
      if (operand.kind !== 'value') continue;
      const { read } = wiredPort(node, name);
      if (read === 'field' && operand.step.inputs.size > 0) operand.isField = true;
      if (read !== 'texture' && operand.type !== 'scene')
        step.usesDetail ||= operand.step.usesDetail;
    }
    step.mesh = atNode(node, () =>
      definition.mesh?.(settings, {
        upstream: upstreamMesh(step),
        asset: (id) => own(this.doc.assets, id),
      }),
    );
    this.steps.push(step);
    return step;
  }
}

/** `order` holds all that `shown` depends on, sources first. */
export function buildSteps(
  order: readonly FlatNode[],
  shown: Source,
  doc: GraphDocument,
  isLive: boolean,
): { steps: Step[]; shown: Operand } {
  const builder = new StepBuilder(doc, isLive);
  for (const node of order) builder.add(node);
  builder.connectDelayed();
  return { shown: builder.operand(shown), steps: builder.steps };
}
