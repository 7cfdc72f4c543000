import type { FileNames, FileScopeCode } from '../../definition/file-scope.ts';
import type { WireType } from '../../graph/document.ts';
import type { Binding, Shader, SourceSpan } from '../../plan/plan.ts';
import { valueName } from '../passes/steps.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import { postOrder } from '../post-order.ts';
import { Body } from './body.ts';
import { libraryText } from './library-text.ts';
import { camelCase, commentText, pascalCase } from './names.ts';
import type { Program } from './program.ts';
import { RESERVED_PATTERN, RESERVED_WORDS } from './reserved-words.ts';
import { COORDINATE_TYPES, SPACES } from './spaces.ts';
import type { Call, Frame } from './spaces.ts';
import { GLOBALS } from './stage.ts';
import type { Global, Stage } from './stage.ts';
import { convert, glslType, identifiersIn } from './text.ts';
import type { Block, Line } from './text.ts';
import { tidy } from './tidy.ts';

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
  /** `in` and `out` declarations, given the names that the code uses. */
  interfaceFor(used: ReadonlySet<string>): string[];
}

const plain = (texts: readonly string[]): Line[] =>
  texts.flatMap((block) => block.split('\n')).map((text) => ({ text }));

function spansOf(lines: readonly Line[]): SourceSpan[] {
  const spans: SourceSpan[] = [];
  lines.forEach(({ path, place }, index) => {
    if (!path) return;
    const last = spans.at(-1);
    const next = last?.code && last.code.line + index + 1 - last.from;
    const follows = place?.port === last?.code?.port && place?.line === next;
    if (last?.path === path && last.to === index && follows) last.to++;
    else spans.push({ from: index + 1, to: index + 1, path, ...(place && { code: place }) });
  });
  return spans;
}

/** One vertex or fragment shader: a `main`, and a function for each field that it samples. */
export class ShaderWriter {
  private readonly functions = new Map<string, FieldFunction>();
  private readonly declared = new Map<string, FileScopeCode>();
  /** By the name that calls it. */
  private readonly blocks = new Map<string, Block>();
  private readonly sharedValues = new Map<
    string,
    { type: string; name: string; path: Line['path'] }
  >();
  private readonly globals = new Map<Global, string>();

  constructor(
    readonly program: Program,
    readonly stage: Stage,
  ) {}

  /** A call of the function for `operand`. Its body is written later, so nothing here recurses. */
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

  /** A node's own functions. They may call fields, and so differ from one frame to another. */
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
    const lines: Line[] = [
      { text: `// ${commentText(label)}`, path },
      ...code.lines.map((line) => ({ ...line, path })),
    ];
    for (const credit of code.credits) this.program.plan.credits.add(credit);
    this.declared.set(key, code);
    this.blocks.set(code.entry, { lines, uses: code.uses });
    return code;
  }

  /** A variable that `main` sets before all else, unless `expression` needs a sample point. */
  shared(type: string, words: string, expression: string, path: Line['path']): string | undefined {
    const { declarations, names, plan } = this.program;
    const isSteady = (name: string): boolean =>
      declarations.has(name) ||
      plan.library.glsl.has(name) ||
      RESERVED_WORDS.has(name) ||
      RESERVED_PATTERN.test(name);
    if (expression.includes('$') || !identifiersIn(expression).every(isSteady)) return undefined;
    const variable = this.sharedValues.get(expression) ?? {
      type,
      name: names.claim(camelCase(words)),
      path,
    };
    this.sharedValues.set(expression, variable);
    return variable.name;
  }

  global(name: Global, expression: () => string): string {
    if (!this.globals.has(name)) this.globals.set(name, expression());
    return name;
  }

  finish({ heading, main, interfaceFor }: ShaderParts): {
    shader: Shader;
    uniforms: Record<string, Binding>;
    used: ReadonlySet<string>;
  } {
    // A Map's iterator also visits the functions that these bodies add.
    for (const field of this.functions.values())
      this.blocks.set(field.name, this.writeFunction(field));
    const globals = (Object.keys(GLOBALS) as Global[]).filter((name) => this.globals.has(name));
    const mainBlock = main.enclose('void main()', [
      ...[...this.sharedValues].map(([expression, { name, path }]) => ({
        text: tidy(`${name} = ${expression};`),
        path,
      })),
      ...plain(globals.map((name) => `${name} = ${this.globals.get(name)};`)),
    ]);
    const variables = [
      ...[...this.sharedValues.values()].map(({ type, name }) => `${type} ${name};`),
      ...globals.map((name) => `${GLOBALS[name]} ${name};`),
    ];
    const blocks = postOrder([mainBlock], (caller) => this.calleesOf(caller));
    const used = new Set(identifiersIn(variables.join('\n')));
    for (const { uses } of blocks) for (const name of uses) used.add(name);
    const declared = [...this.program.declarations].filter(([name]) => used.has(name));
    const sections = [
      plain([
        '#version 300 es',
        ...heading.map((text) => `// ${text}`),
        'precision highp float;',
        'precision highp int;',
        'precision highp sampler2D;',
      ]),
      plain(declared.filter(([, { binding }]) => binding).map(([, { text }]) => text)),
      plain(interfaceFor(used)),
      plain(declared.filter(([, { binding }]) => !binding).map(([, { text }]) => text)),
      ...libraryText(used, this.program.plan.library).map((text) => plain([text])),
      plain(variables),
      ...blocks.map(({ lines }) => lines),
    ];
    const lines = sections
      .filter((section) => section.length > 0)
      .flatMap((section) => [...section, { text: '' }]);
    return {
      shader: { source: lines.map(({ text }) => text).join('\n'), spans: spansOf(lines) },
      uniforms: Object.fromEntries(
        declared.flatMap(([name, { binding }]) => (binding ? [[name, binding]] : [])),
      ),
      used,
    };
  }

  private writeFunction({ name, value, frame }: FieldFunction): Block {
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

  private calleesOf(caller: Block): Block[] {
    const named = [...caller.uses].map((name) => this.blocks.get(name));
    return named.filter((block): block is Block => block !== undefined && block !== caller);
  }
}
