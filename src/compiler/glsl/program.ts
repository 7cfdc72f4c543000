import type { Library } from '../../definition/node.ts';
import type { SamplerOptions } from '../../definition/ports.ts';
import type { GraphDocument } from '../../graph/document.ts';
import { hasUnitAlpha } from '../../plan/parameter-value.ts';
import { FRAME_UNIFORMS, VALUE_TABLE_WIDTH } from '../../plan/plan.ts';
import type { Binding, PlanParameter, TextureSource } from '../../plan/plan.ts';
import type { Constant, ParameterRead } from '../analysis/flat-node.ts';
import { uniformValue } from '../analysis/parameters.ts';
import type { Value } from '../passes/steps.ts';
import type { VariableDraft } from './draft.ts';
import { commentText, constantCase, Namespace, pascalCase } from './names.ts';
import { COORDINATE_TYPES } from './spaces.ts';
import { STAGE_NAMES } from './stage.ts';
import { glslLiteral, glslType } from './text.ts';

/** What a shader can ask of the plan that it is part of. Targets are returned by id. */
export interface PlanContext {
  doc: GraphDocument;
  library: Library;
  parameters: ReadonlyMap<string, PlanParameter>;
  isLive: boolean;
  credits: Set<string>;
  targetOf(value: Value, scale?: number, reason?: string): string;
  copyOf(value: Value, options: SamplerOptions): string;
  depthOf(scene: Value): string;
  addTexture(name: string, source: TextureSource): string;
}

/** WebGL 2 promises a fragment shader 224 uniforms. */
const MAX_VALUE_UNIFORMS = 192;

/** What the two shaders of a pass share: names, uniforms and constants. */
export class Program {
  readonly names: Namespace;
  /** Uniforms and constants, by name. A shader prints those that it uses. */
  readonly variables = new Map<string, VariableDraft>();
  readonly bindings = new Map<string, Binding>();
  private readonly liveValues = new Map<string, string>();
  private readonly table: number[] = [];
  private readonly tableOrigins: string[] = [];
  private readonly nameByKey = new Map<string, string>();

  constructor(readonly plan: PlanContext) {
    for (const [name, { type, help }] of Object.entries(FRAME_UNIFORMS))
      this.addUniform(name, type, { kind: 'frame' }, help);
    for (const parameter of plan.parameters.values()) {
      const { name, label, uniform, type } = parameter;
      const binding: Binding = { kind: 'parameter', parameter: name };
      this.addUniform(uniform, glslType(type), binding, `parameter: ${commentText(label)}`);
      this.noteColor(uniform, parameter);
    }
    const kept = new Set([
      ...this.variables.keys(),
      ...Object.keys(COORDINATE_TYPES),
      ...STAGE_NAMES,
    ]);
    this.names = new Namespace((name) => kept.has(name) || plan.library.glsl.has(name));
  }

  fixedValue(source: Constant | ParameterRead): string {
    if (source.kind === 'parameter') return this.plan.parameters.get(source.name)?.uniform ?? '';
    const { components, origin, literal, name } = source;
    const type = glslType(source.type);
    if (this.plan.isLive && origin !== undefined) {
      const binding: Binding = { kind: 'value', type, value: uniformValue(components), origin };
      const known = this.liveValues.get(origin);
      const hasRoom = this.liveValues.size + this.plan.parameters.size < MAX_VALUE_UNIFORMS;
      const expression =
        known ??
        (hasRoom
          ? this.uniform(`value ${origin}`, type, `u${pascalCase(name)}`, binding)
          : this.tableEntry(components, origin));
      this.liveValues.set(origin, expression);
      this.noteColor(expression, { type: source.type, value: components });
      return expression;
    }
    if (source.type !== 'color' || typeof literal !== 'string') return glslLiteral(components);
    return this.declare(`color ${name} ${literal}`, constantCase(name), (claimed) => {
      const note = `${literal.trim().toLowerCase()} in linear light`;
      this.variables.set(claimed, { name: claimed, type, note, values: components });
    });
  }

  targetSampler(
    name: string,
    target: string,
    read: 'color' | 'depth' | 'previous' = 'color',
  ): string {
    return this.uniform(`${read} ${target}`, 'sampler2D', `t${pascalCase(name)}`, {
      kind: 'target',
      target,
      read,
    });
  }

  texture(
    name: string,
    source: TextureSource,
    path: readonly string[],
  ): { sampler: string; size: string } {
    const texture = this.plan.addTexture(name, source);
    return {
      sampler: this.uniform(`texture ${texture}`, 'sampler2D', `t${pascalCase(name)}`, {
        kind: 'texture',
        texture,
        path,
      }),
      size: this.uniform(`size ${texture}`, 'vec2', `u${pascalCase(name)}Size`, {
        kind: 'texture-size',
        texture,
      }),
    };
  }

  private tableEntry(components: readonly number[], origin: string): string {
    const index = this.tableOrigins.push(origin) - 1;
    this.table.push(...[...components, 0, 0, 0].slice(0, 4));
    const sampler = this.uniform('value table', 'sampler2D', 'tValues', {
      kind: 'value-table',
      values: this.table,
      origins: this.tableOrigins,
    });
    const texel = `ivec2(${index % VALUE_TABLE_WIDTH}, ${Math.floor(index / VALUE_TABLE_WIDTH)})`;
    return `texelFetch(${sampler}, ${texel}, 0).${'xyzw'.slice(0, components.length)}`;
  }

  private noteColor(name: string, value: Parameters<typeof hasUnitAlpha>[0]): void {
    const variable = this.variables.get(name);
    if (variable && hasUnitAlpha(value)) variable.isColor = true;
  }

  private uniform(key: string, type: string, wish: string, binding: Binding): string {
    return this.declare(key, wish, (name) => this.addUniform(name, type, binding));
  }

  private addUniform(name: string, type: string, binding: Binding, note?: string): void {
    this.variables.set(name, { name, type, note });
    this.bindings.set(name, binding);
  }

  private declare(key: string, wish: string, add: (name: string) => void): string {
    const known = this.nameByKey.get(key);
    if (known) return known;
    const name = this.names.claim(wish);
    this.nameByKey.set(key, name);
    add(name);
    return name;
  }
}
