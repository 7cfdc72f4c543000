import { readValue } from '../../compiler/analysis/literals.ts';
import { uniformValue } from '../../compiler/analysis/parameters.ts';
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

/** Nothing if the new literal is faulty, or might give a generic port another type. */
function tunedValue(before?: Input, after?: Input, type?: DataType): UniformValue | undefined {
  if (!type || before === undefined || after === undefined) return undefined;
  try {
    const [was, is] = [before, after].map((input) => readValue(input as Literal, 'any').type);
    return was === is ? uniformValue(readValue(after as Literal, type).components) : undefined;
  } catch (fault) {
    if (fault instanceof NodeFault) return undefined;
    throw fault;
  }
}

/** Finds the edits that a live plan can show without being compiled again. */
export class Tuner {
  #types?: Map<string, DataType>;

  constructor(
    private readonly analysis: Analysis,
    private readonly plan: Plan,
  ) {}

  /** Nothing if `doc` differs from the compiled document by more than such values. */
  tuningFor(doc: GraphDocument): Tuning | undefined {
    const types = (this.#types ??= liveInputs(this.analysis, this.plan));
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
      sameProgram(compiled, { ...doc, parameters: compiled.parameters }, (a, b, port, origin) =>
        keep(
          inputs,
          origin,
          tunedValue(this.#inputOf(a, port), this.#inputOf(b, port), types.get(origin)),
        ),
      );
    return isTuned ? { inputs, parameters } : undefined;
  }

  /** A value that is dragged onto its default leaves the document. */
  #inputOf({ type, inputs }: GraphNode, name: string): Input | undefined {
    const port = own(this.analysis.library.nodes.get(type)?.inputs, name);
    return own(inputs, name) ?? (port && literalDefault(port));
  }
}
