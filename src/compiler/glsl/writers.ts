/** What the writers of a shader ask of each other. They call one another, so they share these. */
import type { TextureReader } from '../../definition/emitter.ts';
import type { FileNames, FileScopeCode } from '../../definition/file-scope.ts';
import type { WireType } from '../../graph/document.ts';
import type { Operand, Step, Value } from '../passes/steps.ts';
import type { Namespace } from './names.ts';
import type { Program } from './program.ts';
import type { Call, Frame } from './spaces.ts';
import type { Global, Stage } from './stage.ts';

/** One vertex or fragment shader: a `main`, and a function for each field that it samples. */
export interface ShaderScope {
  readonly program: Program;
  readonly stage: Stage;
  /** A call of the function for `operand`. */
  call(
    operand: Operand,
    type: WireType,
    call: Call,
    reach: Frame['reach'],
    detail?: string,
  ): string;
  /** A node's own functions. They may call fields, and so differ from one frame to another. */
  declare<Code extends FileScopeCode>(
    step: Step,
    frame: Frame,
    write: (names: FileNames) => Code,
  ): Code;
  /** A variable that `main` sets before all else. */
  global(name: Global, expression: () => string): string;
}

export interface ReaderOptions {
  scale?: number;
  reason?: string;
  previous?: boolean;
}

/** The statements of one GLSL function. Each value in it is computed once, in a named variable. */
export interface BodyScope {
  readonly shader: ShaderScope;
  readonly frame: Frame;
  readonly names: Namespace;
  readonly detail: string;
  add(text: string, path?: readonly string[]): void;
  /** Starts a paragraph. `text` must be safe in a comment. */
  comment(text: string, path?: readonly string[], subject?: string): void;
  variableName(words: string): string;
  /** Writes all the steps that an operand needs, and gives it as `type`. */
  evaluate(operand: Operand, type: WireType): string;
  /** An operand whose steps have been written, as `type`. */
  expression(operand: Operand, type: WireType): string;
  /** Whether an input is computed in this body, at this body's own point. */
  readsHere(step: Step, input: string): boolean;
  sample(operand: Operand, type: WireType, call: Call, detail?: string): string;
  reader(value: Value, type: WireType, options?: ReaderOptions): TextureReader;
}
