import type { Diagnostic } from '../graph/diagnostic.ts';
import type { Asset, DataType, Graph, Literal } from '../graph/document.ts';
import type { Emitter, FieldReader, MeshFacts, TextureReader } from './emitter.ts';
import type { FieldInput, InputPort, OutputPort, SettingInput, TextureInput } from './ports.ts';

export type { MeshFacts };

export type InputPorts = Record<string, InputPort>;

/** A value input arrives as a GLSL expression that is safe to repeat, swizzle and multiply. */
type Argument<Port> =
  Port extends SettingInput<infer Value>
    ? Value
    : Port extends FieldInput
      ? FieldReader
      : Port extends TextureInput
        ? TextureReader
        : string;

export type Arguments<Inputs> = { [Name in keyof Inputs]: Argument<Inputs[Name]> };

export type Settings<Inputs> = {
  [Name in keyof Inputs as Inputs[Name] extends SettingInput ? Name : never]: Argument<
    Inputs[Name]
  >;
};

/** The expression for `out`, or one per output. A function runs only if its output is wired. */
export type Expressions = string | Record<string, string | (() => string)>;

export interface MeshContext {
  /** The facts of the node's `mesh` input, if it has one. */
  upstream: MeshFacts | undefined;
  asset(id: string): Asset | undefined;
}

export type Tunable = [name: string, type: DataType, value: Literal];

export interface NodeSpec<Inputs extends InputPorts = InputPorts> {
  /** Kebab-case. With the port names and defaults, it is part of the file format. */
  id: string;
  title: string;
  /** Its first sentence also becomes the comment on the node's GLSL, so keep that one short. */
  help: string;
  /** Other words that people search for it by. */
  keywords?: readonly string[];
  inputs: Inputs;
  outputs: Record<string, OutputPort>;
  /** What the editor writes into a new node, where a released default is one picture's tuning. */
  startsWith?: Record<string, Literal>;

  /** The implementation as code... */
  glsl?(inputs: Arguments<Inputs>, g: Emitter): Expressions;
  /** ...or as a graph between a `subgraph-input` and a `subgraph-output` node... */
  graph?(settings: Settings<Inputs>): Graph;
  /** ...or as a part that the compiler plays itself. `pass-through` hands on its one input. */
  role?: 'output' | 'scene' | 'draw' | 'repeat' | 'pass-through';

  /**
   * All that the code passes to `g.tunable`. While a gradient or curve is dragged, the editor asks
   * for these again and does not compile, so live code must depend on nothing else of it.
   */
  tunables?(settings: Settings<Inputs>): Tunable[];
  /** Required of a node with a `mesh` output. */
  mesh?(settings: Settings<Inputs>, context: MeshContext): MeshFacts;
  /** Work per pixel, where an addition is 1 and a noise lookup 10. Defaults to 2. */
  cost?: number;
  /**
   * For maths on `T`. With colours, the code sees vec3 and the compiler restores alpha: the
   * greatest among the inputs, or their product.
   */
  alpha?: 'max' | 'product';
  /** The output that the code can read as it was one frame ago, through `g.previous`. */
  feedback?: string;
  /** The code reads `g.detail`. */
  usesDetail?: boolean;
  /** It shows a texture with mipmaps, so nodes that shrink it say by how much, in `g.detail`. */
  hasMipmaps?: boolean;
  /** The node reads a mesh's surface, so it is previewed on a sphere. */
  needsMesh?: boolean;
  /** The output is the one `delayed` input, unchanged. */
  onlyDelays?: boolean;
  /** The asset that the node stretches over the picture, which a sampler can then read directly. */
  picture?(settings: Settings<Inputs>): string | undefined;

  /** A setting holds GLSL that a user wrote. It could be slow enough to hang the GPU. */
  hasUserCode?: boolean;
  /** Gives the ports and code that follow from the node's settings. It throws NodeFaults. */
  specialize?(setting: (name: string) => Literal | undefined, context: NodeContext): Specialized;
  /** What its settings ask for and it cannot give, although it runs. */
  warnings?: readonly NodeWarning[];
  /** Why `specialize` failed. The ports are then those that the document uses. */
  fault?: NodeFault;
  /** Each `T` input keeps its own type, and this gives that of the `T` outputs, or throws a NodeFault. */
  resultType?(typeOf: (input: string) => DataType): DataType;
}

export type Specialized = Pick<
  NodeSpec,
  'inputs' | 'outputs' | 'glsl' | 'cost' | 'resultType' | 'warnings'
>;

export interface NodeContext {
  /** The inputs that the node has a value, a parameter or a wire for. */
  held: readonly string[];
  library: Library;
}

export type NodeWarning = Pick<Diagnostic, 'code' | 'message' | 'port' | 'line'>;

export interface NodeDefinition extends NodeSpec {
  /** The folder of `nodes/` that it is in. */
  category: string;
}

export function defineNode<Inputs extends InputPorts>(spec: NodeSpec<Inputs>): NodeSpec {
  return spec as NodeSpec;
}

/** Thrown by a node's code to report a fault in the graph, at that node. */
export class NodeFault extends Error {
  constructor(
    message: string,
    readonly port?: string,
    readonly code: string = 'bad-value',
    /** In the text of the setting `port`, from 1. */
    readonly line?: number,
  ) {
    super(message);
  }
}

/** All that the compiler knows besides the document. */
export interface Library {
  nodes: ReadonlyMap<string, NodeDefinition>;
  /** The text of each file in `glsl-lib/`, by the name of the function or struct that it holds. */
  glsl: ReadonlyMap<string, string>;
}
