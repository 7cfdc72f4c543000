/** Finishes a plan's passes in the order of drawing, telling each what is known of its inputs. */
import { changesOverTime } from '../../plan/motion.ts';
import type { Binding, Pass, Target, TextureSource } from '../../plan/plan.ts';
import { range, repeated } from '../../shader/facts/range.ts';
import type { Fact } from '../../shader/facts/range.ts';
import type { Optimisation } from '../../shader/optimise/optimisations.ts';
import type { VariableDraft } from '../glsl/draft.ts';
import { commentText } from '../glsl/names.ts';
import type { DraftPass, PassHeader } from '../passes/draft-pass.ts';
import { movingTargets, neededTargets } from '../passes/motion.ts';
import { factAfterDraw, factOfTarget, factOfTexture } from './contents.ts';
import type { Job, JobVariable, Printed } from './job.ts';
import { plainDraw } from './plain-draws.ts';
import { outcomeOf } from './recent.ts';

export type Optimising = Pick<Job, 'optimisations' | 'pinned'>;

export interface PlanParts {
  glsl: ReadonlyMap<string, string>;
  targets: Map<string, Target>;
  textures: Record<string, TextureSource>;
  addTarget(target: Omit<Target, 'id'>): string;
}

const TEXTURE_SIZE = repeated(range(1, 65_536), 2);
const UNFILTERED = { filter: 'nearest', wrap: 'clamp' } as const;

export class PlanOptimiser {
  private readonly contents = new Map<string, Fact>();
  private readonly moving = new Set<string | null>();
  /** The targets that something reads in full, or filters. */
  private readonly wide = new Set<string>();

  constructor(
    private readonly parts: PlanParts,
    private readonly options: Optimising,
  ) {}

  run(drafts: readonly DraftPass[]): Pass[] {
    const { targets, textures } = this.parts;
    const all = drafts.flatMap((draft) => this.finish(draft));
    const needed = neededTargets(all);
    const passes = all.filter(({ target }) => needed.has(target));
    for (const { id, format, history, scale, size } of this.isOn('small-targets')
      ? targets.values()
      : []) {
      // A history outlives this plan, and the next may read more of it.
      if (format === 'rgba32f' && !history && !this.wide.has(id))
        targets.set(id, { id, format: 'r32f', scale, ...(size && { size }) });
    }
    if (!this.isOn('still-work')) return passes;
    const moving = movingTargets(passes, targets, textures);
    return passes.map((pass) => (moving.has(pass.target) ? pass : { ...pass, still: true }));
  }

  private isOn(name: Optimisation): boolean {
    return this.options.optimisations.includes(name);
  }

  private described(
    variable: VariableDraft,
    binding: Binding | undefined,
    own: Target | undefined,
  ): JobVariable {
    if (!binding || binding.kind === 'value' || binding.kind === 'parameter') return variable;
    const { targets, textures } = this.parts;
    if (binding.kind !== 'target') {
      const moves = changesOverTime({ uniforms: { [variable.name]: binding } }, textures);
      if (binding.kind === 'texture')
        return { ...variable, moves, fact: factOfTexture(textures[binding.texture]) };
      return {
        ...variable,
        moves,
        fact: binding.kind === 'texture-size' ? TEXTURE_SIZE : undefined,
      };
    }
    const { scale, size, history } = targets.get(binding.target) as Target;
    const isSameSize =
      JSON.stringify(size ?? scale) === JSON.stringify(own?.size ?? own?.scale ?? 1);
    return {
      ...variable,
      moves: history ?? this.moving.has(binding.target),
      fact: binding.read === 'color' ? this.contents.get(binding.target) : undefined,
      sameSize: isSameSize ? (binding.read === 'previous' ? 'before' : 'now') : undefined,
    };
  }

  /** The still passes that are split from a pass, and then that pass. */
  private finish({ program, fragment, vertex, draw, ...header }: DraftPass): Pass[] {
    const { glsl, targets, addTarget } = this.parts;
    const own = targets.get(header.target ?? '');
    const { scale = 1, size } = own ?? {};
    const bindings = new Map(program.bindings);
    const variables = [...program.variables.values()].map((variable) =>
      this.described(variable, bindings.get(variable.name), own),
    );
    const drawsTo = !own ? 'screen' : own.history ? 'history' : 'target';
    const label = commentText(header.label);
    const job = { fragment, vertex, variables, drawsTo, scale, label, ...this.options } as const;
    const { pass, stills, written } = outcomeOf(job, glsl);

    if (own)
      this.contents.set(
        own.id,
        draw ? factAfterDraw(this.contents.get(own.id)) : factOfTarget(own, written),
      );
    const moving = new Set(variables.flatMap(({ name, moves }) => (moves ? name : [])));
    if (pass.uniforms.some((name) => moving.has(name))) this.moving.add(header.target);
    const before = stills.map(({ sampler, ...printed }) => {
      const target = addTarget({
        format: 'rgba32f',
        scale,
        ...(size && { size }),
        sampling: UNFILTERED,
      });
      bindings.set(sampler, { kind: 'target', target, read: 'color' });
      const reason = 'it is costly, and does not change from frame to frame';
      const names = { id: `${header.id} still`, label: `${header.label}, still part` };
      return this.bound({ ...header, ...names, reason, target }, printed, bindings);
    });
    const shortcuts = own?.scene && this.isOn('plain-draws') ? plainDraw(draw, written) : {};
    return [
      ...before,
      { ...this.bound(header, pass, bindings), ...(draw && { draw }), ...shortcuts },
    ];
  }

  private bound(
    header: PassHeader,
    printed: Printed,
    bindings: ReadonlyMap<string, Binding>,
  ): Pass {
    const uniforms: Pass['uniforms'] = {};
    for (const name of printed.uniforms) {
      const binding = (uniforms[name] = bindings.get(name) as Binding);
      if (binding.kind === 'target' && !printed.narrow.includes(name))
        this.wide.add(binding.target);
    }
    return { ...header, vertex: printed.vertex, fragment: printed.fragment, uniforms };
  }
}
