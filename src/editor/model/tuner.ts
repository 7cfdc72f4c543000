import type { FlatNode } from '../../compiler/analysis/flat-node.ts';
import { readSetting, readValue } from '../../compiler/analysis/literals.ts';
import { uniformValue } from '../../compiler/analysis/parameters.ts';
import { originIn, tunableOrigin } from '../../compiler/analysis/scope.ts';
import type { Analysis } from '../../compiler/compile.ts';
import { NodeFault } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import { isEqual } from '../../graph/editing/diff.ts';
import { own } from '../../graph/document.ts';
import type { DataType, GraphDocument, GraphNode, Input, Literal } from '../../graph/document.ts';
import type { Plan, Tuning, UniformValue } from '../../plan/plan.ts';
import { sameEntries, sameProgram } from './program.ts';

/** The types of the inputs that the plan reads as uniforms, by origin. */
function liveInputs({ graph }: Analysis, { passes }: Plan): Map<string, DataType> {
  const bound = new Set(
    passes
      .flatMap(({ uniforms }) => Object.values(uniforms))
      .flatMap((it) =>
        it.kind === 'value' ? it.origin : it.kind === 'value-table' ? it.origins : [],
      ),
  );
  const types = new Map<string, DataType>();
  for (const source of graph.nodes.flatMap(({ inputs }) => [...inputs.values()]))
    if (source.kind === 'constant' && source.origin && bound.has(source.origin))
      types.set(source.origin, source.type);
  return types;
}

/** The nodes that have tunable settings, by the origin of each of their settings. */
function tunableNodes({ graph }: Analysis): Map<string, FlatNode> {
  const nodes = new Map<string, FlatNode>();
  for (const node of graph.nodes) {
    if (!node.definition.tunables || node.broken || node.origin === undefined) continue;
    for (const name of Object.keys(node.settings)) nodes.set(originIn(node.origin, name), node);
  }
  return nodes;
}

function unlessFaulty<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (fault) {
    if (fault instanceof NodeFault) return undefined;
    throw fault;
  }
}

/** The uniforms of a gradient or curve, by origin. Nothing if it has gained or lost a stop. */
function tunedStops(
  { definition, settings, origin = '' }: FlatNode,
  name: string,
  after: Input | undefined,
  doc: GraphDocument,
): [string, UniformValue][] | undefined {
  const port = definition.inputs[name];
  if (port?.read !== 'setting' || !['gradient', 'curve'].includes(port.control.kind))
    return undefined;
  const stops = unlessFaulty(() => readSetting(after as Literal, port.control, doc) as Literal[]);
  if (stops?.length !== (settings[name] as Literal[]).length) return undefined;
  return definition
    .tunables?.({ ...settings, [name]: stops })
    .map(([part, type, value]) => [
      tunableOrigin(origin, part),
      uniformValue(readValue(value, type).components),
    ]);
}

/** Nothing if the new literal is faulty, or might give a generic port another type. */
function tunedValue(before?: Input, after?: Input, type?: DataType): UniformValue | undefined {
  if (!type || before === undefined || after === undefined) return undefined;
  return unlessFaulty(() => {
    const [was, is] = [before, after].map((input) => readValue(input as Literal, 'any').type);
    return was === is ? uniformValue(readValue(after as Literal, type).components) : undefined;
  });
}

/** Finds the edits that a live plan can show without being compiled again. */
export class Tuner {
  #types?: Map<string, DataType>;
  #tunable?: Map<string, FlatNode>;

  constructor(
    private readonly analysis: Analysis,
    private readonly plan: Plan,
  ) {}

  /** Nothing if `doc` differs from the compiled document by more than such values. */
  tuningFor(doc: GraphDocument): Tuning | undefined {
    const types = (this.#types ??= liveInputs(this.analysis, this.plan));
    const tunable = (this.#tunable ??= tunableNodes(this.analysis));
    const compiled = this.analysis.doc;
    const inputs = new Map<string, UniformValue>();
    const parameters = new Map<string, UniformValue>();
    const keep = (values: typeof inputs, key: string, value?: UniformValue): boolean =>
      value !== undefined && !!values.set(key, value);

    const isTuned =
      sameEntries(compiled.parameters, doc.parameters, (a, b, name) => {
        const type = this.analysis.parameters.get(name)?.type;
        const isSameButValue = isEqual({ ...a, value: 0 }, { ...b, value: 0 });
        return isSameButValue && keep(parameters, name, tunedValue(a.value, b.value, type));
      }) &&
      sameProgram(compiled, { ...doc, parameters: compiled.parameters }, (a, b, port, origin) => {
        const [before, after] = [this.#inputOf(a, port), this.#inputOf(b, port)];
        const node = tunable.get(origin);
        if (!node) return keep(inputs, origin, tunedValue(before, after, types.get(origin)));
        return !!tunedStops(node, port, after, doc)?.every((part) => keep(inputs, ...part));
      });
    return isTuned ? { inputs, parameters } : undefined;
  }

  /** A value that is dragged onto its default leaves the document. */
  #inputOf({ type, inputs }: GraphNode, name: string): Input | undefined {
    const port = own(this.analysis.library.nodes.get(type)?.inputs, name);
    return own(inputs, name) ?? (port && literalDefault(port));
  }
}
