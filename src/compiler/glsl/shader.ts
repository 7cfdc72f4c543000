import type { FileNames, FileScopeCode } from '../../definition/file-scope.ts';
import type { WireType } from '../../graph/document.ts';
import type { Line } from '../../shader/tree/tree.ts';
import { valueName } from '../passes/steps.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { Body } from './body.ts';
import type { FunctionDraft, ShaderDraft } from './draft.ts';
import { camelCase, commentText, pascalCase } from './names.ts';
import type { Program } from './program.ts';
import { COORDINATE_TYPES, SPACES } from './spaces.ts';
import type { Call, Frame } from './spaces.ts';
import { GLOBALS } from './stage.ts';
import type { Global, Stage } from './stage.ts';
import { convert, glslType } from './text.ts';
import type { ShaderScope } from './writers.ts';

/** More octaves than any node has. */
export const FULL_DETAIL = '16';

interface FieldFunction {
  name: string;
  value: Value;
  frame: Frame;
}

export interface ShaderParts {
  /** Comment lines, already safe. */
  heading: readonly string[];
  main: Body;
  /** The GLSL types of its `in` and `out` variables, by name, once all its code is written. */
  inputs(): Record<string, string>;
  outputs(): Record<string, string>;
}

export class ShaderWriter implements ShaderScope {
  private readonly functions = new Map<string, FieldFunction>();
  private readonly declared = new Map<string, FileScopeCode>();
  /** By the name that calls it. */
  private readonly drafts: FunctionDraft[] = [];
  private readonly globals = new Map<Global, string>();

  constructor(
    readonly program: Program,
    readonly stage: Stage,
  ) {}

  /** The function's body is written later, so nothing here recurses. */
  call(
    operand: Operand,
    type: WireType,
    { space, args }: Call,
    reach: Frame['reach'],
    detail = FULL_DETAIL,
  ): string {
    if (operand.kind !== 'value')
      return convert(this.program.fixedValue(operand), operand.type, type);
    const key = `${operand.step.index} ${operand.output} ${space} ${reach}`;
    let callee = this.functions.get(key);
    if (!callee) {
      const base = camelCase(valueName(operand));
      const name =
        space === 'still'
          ? this.program.names.claim(base, `${base}Now`)
          : this.program.names.claim(
              `${base}At`,
              `${base}At${pascalCase(SPACES[space].parameters.at(-1) ?? '')}`,
            );
      callee = { name, value: operand, frame: { space, reach } };
      this.functions.set(key, callee);
    }
    const allArgs = operand.step.usesDetail ? [...args, detail] : args;
    return convert(`${callee.name}(${allArgs.join(', ')})`, operand.type, type);
  }

  declare<Code extends FileScopeCode>(
    step: Step,
    { space, reach }: Frame,
    write: (names: FileNames) => Code,
  ): Code {
    const key = `${step.index} ${space} ${reach}`;
    const known = this.declared.get(key);
    if (known) return known as Code;
    const code = write(this.program.names);
    const { label, path } = step.node;
    const origin = { path };
    const lines = [{ text: `// ${commentText(label)}` }, ...code.lines].map((line) => ({
      ...line,
      origin,
    }));
    for (const credit of code.credits) this.program.plan.credits.add(credit);
    this.declared.set(key, code);
    this.drafts.push({ name: code.entry, lines, uses: code.uses });
    return code;
  }

  global(name: Global, expression: () => string): string {
    if (!this.globals.has(name)) this.globals.set(name, expression());
    return name;
  }

  finish({ heading, main, inputs, outputs }: ShaderParts): ShaderDraft {
    // A Map's iterator also visits the functions that these bodies add.
    for (const field of this.functions.values())
      this.drafts.push({ name: field.name, lines: this.writeFunction(field) });
    const globals = Object.entries(GLOBALS).filter(([name]) => this.globals.has(name as Global));
    const preamble = globals.map(
      ([name, type]) => `${type} ${name} = ${this.globals.get(name as Global)};`,
    );
    this.drafts.push({ name: 'main', lines: main.enclose('void main()', preamble) });
    const types = { inputs: inputs(), outputs: outputs(), globals: Object.fromEntries(globals) };
    return { heading, functions: this.drafts, ...types };
  }

  private writeFunction({ name, value, frame }: FieldFunction): Line[] {
    const { usesDetail } = value.step;
    const body = new Body(this, frame, {
      root: value,
      detail: usesDetail ? 'detail' : FULL_DETAIL,
    });
    body.addReturn(value);
    const parameters = SPACES[frame.space].parameters.map(
      (parameter) => `${COORDINATE_TYPES[parameter]} ${parameter}`,
    );
    return body.enclose(
      `${glslType(value.type)} ${name}(${[...parameters, ...(usesDetail ? ['int detail'] : [])].join(', ')})`,
    );
  }
}
