/** A shader as a typed tree. Nothing in it is changed in place, so trees can share their parts. */
import type { CodePlace } from '../../plan/plan.ts';
import type { Type } from './types.ts';

/** The node that statements are there for. Statements with one origin form a paragraph. */
export interface Origin {
  path?: readonly string[];
  /** The node's name, for the names of its constants. */
  subject?: string;
  /** The paragraph's comment. */
  heading?: string;
}

/** A variable is its own identity. Its name is a wish, unless it is a uniform, `in` or `out`. */
export interface Variable {
  is: 'variable';
  name: string;
  type: Type;
  /** A `global` is declared by a statement of `main`, and other functions can read it. */
  storage: 'local' | 'global' | 'const' | 'uniform' | 'in' | 'out' | 'built-in';
  /** Such as `flat` or a parameter's `inout`. */
  qualifier?: string;
  /** Of a `const`. */
  value?: Expression;
  /** Variables outside functions are printed in this order. */
  rank?: number;
  comments?: readonly string[];
  /** A comment at the end of its line. */
  note?: string;
  /** The same for each element of an array. */
  elementNotes?: readonly (string | undefined)[];
  /** The optimiser made it, so it goes back into its reader if it has only one. */
  isTemporary?: boolean;
  /** It was split from that variable's value, of which it may be a member. */
  splitFrom?: { variable: Variable; member?: string };
}

export type ExpressionKind =
  | 'constant'
  | 'variable'
  | 'unary'
  | 'binary'
  | 'select'
  | 'member'
  | 'index'
  | 'construct'
  | 'built-in'
  | 'call'
  /** A call that may write to its arguments, or that the tree cannot see into. */
  | 'opaque'
  /** `++` or `--` inside an expression. A name that starts with a space comes after its operand. */
  | 'update';

/** All kinds have one shape, so that a walk needs no cases. */
export interface Expression {
  kind: ExpressionKind;
  type: Type;
  /** The operator, member or function. For a constant, its text if it was written as one number. */
  name: string;
  args: readonly Expression[];
  variable: Variable | undefined;
  /** A constant's components, with matrices by column and booleans as 0 or 1. */
  values: readonly number[] | undefined;
  /** Whether evaluating this one node changes something. */
  isEffect: boolean;
  /** Whether nothing in the whole expression does. */
  isPure: boolean;
}

interface Remarks {
  origin?: Origin;
  /** Other nodes whose code has become part of this statement. */
  merged?: readonly Origin[];
  /** The lines above it. An empty one is a blank line. */
  comments?: readonly string[];
  /** A comment at the end of its line. */
  note?: string;
}

export type Block = readonly Statement[];

export type Statement = Remarks &
  (
    | { kind: 'declare'; variable: Variable; value?: Expression }
    | { kind: 'assign'; target: Expression; value: Expression }
    | { kind: 'evaluate'; value: Expression }
    | { kind: 'if'; value: Expression; body: Block; otherwise: Block }
    | { kind: 'loop'; start: Block; value: Expression; step: Block; body: Block }
    | { kind: 'return'; value?: Expression }
    | { kind: 'break' | 'continue' | 'discard'; value?: undefined }
  );

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;

/** A line of GLSL, and the node that it is there for. */
export interface Line {
  text: string;
  origin?: Origin;
  merged?: readonly Origin[];
  /** Where a user wrote it. */
  place?: CodePlace;
}

/** Users' declarations. They keep their text, and so all that they name keeps its form. */
export interface Verbatim {
  lines: readonly Line[];
  needs: readonly Declaration[];
}

export interface Routine {
  is: 'routine';
  /** What calls refer to. It is unique in a module. */
  key: string;
  /** A wish, as with variables. */
  name: string;
  /** What tells it from other copies of the routine with that name. */
  variant?: string;
  type: Type;
  parameters: readonly Variable[];
  body: Block;
  comments?: readonly string[];
  /** It discards, writes outside itself, or calls what might. */
  isEffect: boolean;
  /** It comes from `glsl-lib`, and not from the graph. */
  isLibrary?: boolean;
  /** Its place in the whole shader that it was read from. */
  rank?: number;
  verbatim?: Verbatim;
}

export type Declaration = Variable | Routine | Type;

/** One vertex or fragment shader: all that `main` reaches. */
export interface Module {
  /** Comment lines for the top. */
  heading: readonly string[];
  routines: ReadonlyMap<string, Routine>;
  /** It was read from a whole shader, whose order its constants keep. */
  isAsRead?: boolean;
}
