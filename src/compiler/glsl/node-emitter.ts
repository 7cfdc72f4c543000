import type { Emitter, SceneReader, Surface, TextureReader } from '../../definition/emitter.ts';
import type { FileNames, FileScopeCode } from '../../definition/file-scope.ts';
import { NodeFault } from '../../definition/node.ts';
import type { MeshFacts } from '../../definition/node.ts';
import type { Surrounding } from '../../definition/ports.ts';
import { own } from '../../graph/document.ts';
import type { Asset, DataType, Literal, WireType } from '../../graph/document.ts';
import type { TextureSource } from '../../plan/plan.ts';
import { FEEDBACK_INPUT } from '../analysis/internal-nodes.ts';
import { readValue } from '../analysis/literals.ts';
import { tunableOrigin } from '../analysis/scope.ts';
import { upstreamMesh } from '../passes/steps.ts';
import type { Step, Value } from '../passes/steps.ts';
import { findsUpstream } from '../passes/upstream.ts';
import { SPACES } from './spaces.ts';
import { surfaceOf } from './surface.ts';
import { readSurrounding, sceneBehind, wiredScene } from './surroundings.ts';
import { dedent } from './text.ts';
import type { BodyScope } from './writers.ts';

/** The `g` that one node's code is given, in one place. */
export class NodeEmitter implements Emitter {
  readonly uv = 'uv';
  readonly point = 'point';
  readonly position = 'position';
  readonly pixel = 'pixel';
  readonly size = 'pictureSize';
  readonly T: Emitter['T'];
  readonly finds: Emitter['finds'] = (search, input) =>
    findsUpstream(this.step.inputs.get(input), search);
  readonly statements: string[] = [];
  /** The variable that each `$name` stands for. */
  readonly locals = new Map<string, string>();

  constructor(
    private readonly body: BodyScope,
    private readonly step: Step,
    private readonly wanted: ReadonlySet<string>,
    generic: string,
  ) {
    this.T = generic as Emitter['T'];
  }

  get detail(): string {
    return this.body.detail;
  }

  get isColor(): boolean {
    return this.T === 'vec4' && this.step.node.generic === 'color';
  }

  get isLive(): boolean {
    return this.body.shader.program.plan.isLive;
  }

  get hasDerivatives(): boolean {
    return this.body.shader.stage.kind === 'fragment' && !SPACES[this.body.frame.space].isDivergent;
  }

  get domain(): Emitter['domain'] {
    const { space } = this.body.frame;
    if (space === 'screen' || space === 'plane') return 'picture';
    return space === 'meshUv' || space === 'meshGround' ? 'mesh' : 'space';
  }

  get surface(): Surface {
    return surfaceOf(this.body);
  }

  get previous(): TextureReader {
    const value = this.step.inputs.get(FEEDBACK_INPUT) as Value;
    return this.body.reader(value, value.type, { previous: true });
  }

  get mesh(): MeshFacts {
    const facts = upstreamMesh(this.step);
    if (!facts) throw new NodeFault('Wire a mesh to this node.', 'mesh', 'missing-input');
    return facts;
  }

  code(statements: string): void {
    this.statements.push(...dedent(statements));
  }

  declare<Code extends FileScopeCode>(write: (names: FileNames) => Code): Code {
    return this.body.shader.declare(this.step, this.body.frame, write);
  }

  wants(output: string): boolean {
    return this.wanted.has(output);
  }

  typeOf(input: string): WireType {
    return this.step.inputs.get(input)?.type ?? 'float';
  }

  read(what: Surrounding): string {
    return readSurrounding(this.body, what);
  }

  scene(input?: string): SceneReader {
    const wired = input === undefined ? undefined : this.step.inputs.get(input);
    return wired?.kind === 'value' ? wiredScene(this.body, wired) : sceneBehind(this.body, input);
  }

  tunable(name: string, type: DataType, literal: Literal): string {
    const { node } = this.step;
    const origin = node.origin === undefined ? undefined : tunableOrigin(node.origin, name);
    return this.body.shader.program.fixedValue({
      kind: 'constant',
      ...readValue(literal, type),
      literal,
      name: `${node.name} ${name}`,
      origin,
    });
  }

  texture(name: string, source: TextureSource): { sampler: string; size: string } {
    return this.body.shader.program.texture(name, source, this.step.node.path);
  }

  asset(id: string): Asset | undefined {
    return own(this.body.shader.program.plan.doc.assets, id);
  }
}
