import type { TextureReader } from '../../definition/emitter.ts';
import type { WireType } from '../../graph/document.ts';
import { wiredPort } from '../analysis/flat-node.ts';
import { valueName } from '../passes/steps.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { postOrder } from '../post-order.ts';
import { camelCase } from './names.ts';
import type { Namespace } from './names.ts';
import type { ShaderWriter } from './shader.ts';
import { COORDINATE_TYPES, SPACES, stay } from './spaces.ts';
import type { Call, Coordinate, Frame } from './spaces.ts';
import { writeStep } from './step-writer.ts';
import { convert, fromStored, glslType, identifiersIn } from './text.ts';
import type { Block, Line } from './text.ts';
import { tidy } from './tidy.ts';

const DECODING = /^vec4 (\w+) = decodeColor\((\w+)\);$/;

interface BodyOptions {
  /** The value that this body computes, and so must not fetch from elsewhere. */
  root?: Value;
  detail: string;
  /** For `main`, which has no parameters: where its coordinates come from. */
  coordinates?: Partial<Record<Coordinate, string>>;
}

/** The statements of one GLSL function. Each value in it is computed once, in a named variable. */
export class Body {
  readonly names: Namespace;
  readonly detail: string;
  private lines: Line[] = [];
  private readonly encodings = new Map<string, { encoded: string; decodedAt?: Line }>();
  private readonly mayBeUnused = new Map<string, Line>();
  private readonly variables = new Map<Value, string>();

  constructor(
    readonly shader: ShaderWriter,
    readonly frame: Frame,
    private readonly options: BodyOptions,
  ) {
    this.names = shader.program.names.inner();
    this.detail = options.detail;
  }

  add(text: string, path?: readonly string[]): void {
    const line = { text: tidy(text), path };
    this.lines.push(line);
    const [, color, encoded] = DECODING.exec(line.text) ?? [];
    if (color && encoded) this.encodings.set(color, { encoded, decodedAt: line });
  }

  /** Starts a paragraph. `text` must be safe in a comment. */
  comment(text: string, path?: readonly string[]): void {
    if (this.lines.length > 0) this.lines.push({ text: '' });
    this.lines.push({ text: `// ${text}`, path });
  }

  /** The sRGB values that a colour has just been decoded from. They may lie outside 0..1. */
  decodedFrom(color: string): string | undefined {
    const known = this.encodings.get(color);
    if (!known?.decodedAt) return undefined;
    this.mayBeUnused.set(color, known.decodedAt);
    return known.encoded;
  }

  /** A colour's sRGB values. They are reused, so a chain of blends stays in sRGB throughout. */
  encoded(color: string, owner: string, addStatement: (code: string) => void): string {
    const known = this.decodedFrom(color) ?? this.encodings.get(color)?.encoded;
    if (known) return known;
    const words = /^\w+$/.test(color) ? color.replace(/^u(?=[A-Z])/, '') : owner;
    const encoded = this.variableName(`${words} srgb`);
    addStatement(`vec4 ${encoded} = encodeColor(${color});`);
    this.encodings.set(color, { encoded });
    return encoded;
  }

  /** Ends a function. A result that the last line has just named needs no name. */
  addReturn(result: Value): void {
    const variable = this.evaluate(result, result.type);
    const last = this.lines.at(-1);
    const declaration = `${glslType(result.type)} ${variable} = `;
    if (last?.text.startsWith(declaration))
      last.text = `return ${last.text.slice(declaration.length)}`;
    else this.add(`return ${variable};`, result.step.node.path);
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

  /** Whether an input is computed in this body, at this body's own point. */
  readsHere(step: Step, input: string): boolean {
    const { read } = wiredPort(step.node, input);
    const { kind, mesh } = this.shader.stage;
    return read === 'value' || (read === 'vertex' && !(mesh && kind === 'fragment'));
  }

  /** An operand that has been prepared, converted to `type`. */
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

  reader(
    value: Value,
    type: WireType,
    options: { scale?: number; reason?: string; previous?: boolean } = {},
  ): TextureReader {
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

  /** The whole function, starting with `preamble` and the coordinates that it turned out to use. */
  enclose(signature: string, preamble: readonly Line[] = []): Block {
    this.dropUnusedDecodings();
    const texts = [signature, ...[...preamble, ...this.lines].map(({ text }) => text)];
    const used = new Set(identifiersIn(texts.join('\n')));
    const coordinates = Object.entries({
      ...this.options.coordinates,
      ...SPACES[this.frame.space].derived,
    }) as [Coordinate, string][];
    const declarations: string[] = [];
    for (const [name, expression] of coordinates.toReversed()) {
      if (!used.has(name)) continue;
      for (const needed of identifiersIn(expression)) used.add(needed);
      declarations.unshift(`${COORDINATE_TYPES[name]} ${name} = ${expression};`);
    }
    const opening: Line[] = [...preamble, ...declarations.map((text) => ({ text }))];
    const gap: Line[] =
      opening.length > 0 && this.lines[0]?.text.startsWith('//') ? [{ text: '' }] : [];
    const inside = [...opening, ...gap, ...this.lines].map(({ text, path }) => ({
      text: text && `  ${text}`,
      path,
    }));
    return { lines: [{ text: `${signature} {` }, ...inside, { text: '}' }], uses: used };
  }

  private dropUnusedDecodings(): void {
    if (this.mayBeUnused.size === 0) return;
    const unused = new Set(this.mayBeUnused.values());
    for (const line of this.lines) {
      for (const name of identifiersIn(line.text)) {
        const decoding = this.mayBeUnused.get(name);
        if (decoding && decoding !== line) unused.delete(decoding);
      }
    }
    this.lines = this.lines.filter((line) => !unused.has(line));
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
    if (this.lines.length > 0 && this.lines.at(-1)?.path) this.add('');
    this.add(`${glslType(value.type)} ${name} = ${expression};`);
    this.variables.set(value, name);
    return name;
  }
}
