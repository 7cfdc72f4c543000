import type { TextureReader } from '../../definition/emitter.ts';
import type { WireType } from '../../graph/document.ts';
import type { Line, Origin } from '../../shader/tree/tree.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { valueName } from '../passes/steps.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { postOrder } from '../../shader/post-order.ts';
import { camelCase } from './names.ts';
import type { Namespace } from './names.ts';
import { COORDINATE_TYPES, SPACES, stay } from './spaces.ts';
import type { Call, Coordinate, Frame } from './spaces.ts';
import { writeStep } from './step-writer.ts';
import { convert, fromStored, glslType } from './text.ts';
import type { BodyScope, ReaderOptions, ShaderScope } from './writers.ts';

const COORDINATE = new RegExp(
  String.raw`(?<![.\w])(${Object.keys(COORDINATE_TYPES).join('|')})\b`,
  'g',
);

interface BodyOptions {
  /** The value that this body computes, and so must not fetch from elsewhere. */
  root?: Value;
  detail: string;
  /** For `main`, which has no parameters: where its coordinates come from. */
  coordinates?: Partial<Record<Coordinate, string>>;
}

export class Body<Shader extends ShaderScope = ShaderScope> implements BodyScope {
  readonly names: Namespace;
  readonly detail: string;
  private readonly lines: Line[] = [];
  private origin: Origin | undefined;
  private readonly variables = new Map<Value, string>();

  constructor(
    readonly shader: Shader,
    readonly frame: Frame,
    private readonly options: BodyOptions,
  ) {
    this.names = shader.program.names.inner();
    this.detail = options.detail;
  }

  add(text: string, path?: readonly string[]): void {
    if (path !== this.origin?.path) this.origin = { path };
    const last = this.lines.at(-1);
    if (last && last.origin === this.origin) last.text += `\n${text}`;
    else this.lines.push({ text, origin: this.origin });
  }

  comment(heading: string, path?: readonly string[], subject?: string): void {
    this.origin = { path, heading, subject };
  }

  addReturn(result: Value): void {
    this.add(`return ${this.evaluate(result, result.type)};`, result.step.node.path);
  }

  variableName(words: string): string {
    const name = camelCase(words);
    return this.names.claim(name, this.names.isReserved(name) ? `${name}Result` : name);
  }

  evaluate(operand: Operand, type: WireType): string {
    this.prepare([operand]);
    return this.expression(operand, type);
  }

  /** Writes all the steps that these operands need. */
  prepare(operands: readonly Operand[]): void {
    const wanted = new Map<Step, Set<string>>();
    const stepsFor = (needed: readonly Operand[]): Step[] =>
      needed.flatMap((operand) => {
        if (operand.kind !== 'value' || this.variables.has(operand) || this.isFetched(operand))
          return [];
        wanted.set(
          operand.step,
          (wanted.get(operand.step) ?? new Set<string>()).add(operand.output),
        );
        return [operand.step];
      });
    const order = postOrder(stepsFor(operands), (step) =>
      stepsFor(
        [...step.inputs]
          .filter(([name]) => this.readsHere(step, name))
          .map(([, operand]) => operand),
      ),
    );
    for (const step of order) {
      for (const [output, variable] of writeStep(this, step, wanted.get(step) as Set<string>)) {
        this.variables.set(step.outputs.get(output) as Value, variable);
      }
    }
  }

  readsHere(step: Step, input: string): boolean {
    const { read } = wiredPort(step.node, input);
    const { kind, mesh } = this.shader.stage;
    return read === 'value' || (read === 'vertex' && !(mesh && kind === 'fragment'));
  }

  expression(operand: Operand, type: WireType): string {
    if (operand.kind !== 'value')
      return convert(this.shader.program.fixedValue(operand), operand.type, type);
    return convert(this.variables.get(operand) ?? this.fetch(operand), operand.type, type);
  }

  sample(operand: Operand, type: WireType, call: Call, detail = this.detail): string {
    if (operand.kind === 'value' && call.space === 'screen' && this.isStored(operand, call.space)) {
      return this.reader(operand, type).at(call.args[0] as string);
    }
    return this.shader.call(operand, type, call, this.frame.reach, detail);
  }

  reader(value: Value, type: WireType, options: ReaderOptions = {}): TextureReader {
    const { program } = this.shader;
    const sampler = (): string => {
      const target = program.plan.targetOf(value, options.scale, options.reason);
      return options.previous
        ? program.targetSampler(`${valueName(value)} before`, target, 'previous')
        : program.targetSampler(valueName(value), target);
    };
    const tap = (uv: string): string => `textureLod(${sampler()}, ${uv}, 0.0)`;
    const resolve = (stored: string): string =>
      convert(fromStored(stored, value.type), value.type, type);
    return {
      get sampler() {
        return sampler();
      },
      tap,
      resolve,
      at: (uv) => resolve(tap(uv)),
    };
  }

  /** The whole function, starting with `preamble` and the coordinates that it may use. */
  enclose(signature: string, preamble: readonly string[] = []): Line[] {
    const used = new Set(
      this.lines
        .map(({ text }) => text)
        .join('\n')
        .match(COORDINATE),
    );
    const coordinates = Object.entries({
      ...this.options.coordinates,
      ...SPACES[this.frame.space].derived,
    }) as [Coordinate, string][];
    const declarations: string[] = [];
    for (const [name, expression] of coordinates.toReversed()) {
      if (!used.has(name)) continue;
      for (const needed of expression.match(COORDINATE) ?? []) used.add(needed);
      declarations.unshift(`${COORDINATE_TYPES[name]} ${name} = ${expression};`);
    }
    const opening = [`${signature} {`, ...preamble, ...declarations].map((text) => ({ text }));
    return [...opening, ...this.lines, { text: '}' }];
  }

  private isStored(value: Value, space = this.frame.space): boolean {
    if (value.type === 'scene') return true;
    return value.cut !== undefined && space === 'screen' && !this.shader.stage.scene;
  }

  private isFetched(value: Value): boolean {
    return (
      value.type === 'scene' ||
      (value !== this.options.root && (value.isField || this.isStored(value)))
    );
  }

  private fetch(value: Value): string {
    const expression = this.isStored(value)
      ? this.reader(value, value.type).at('uv')
      : this.sample(value, value.type, stay(this.frame.space));
    const name = this.variableName(valueName(value));
    this.add(`${glslType(value.type)} ${name} = ${expression};`);
    this.variables.set(value, name);
    return name;
  }
}
