/** One pass, from what nodes have written to its finished shaders. */
import { FINITE, range, repeated, UNIT, unknown } from '../../shader/facts/range.ts';
import type { Fact, Range } from '../../shader/facts/range.ts';
import { hoistToMain, hoistToVertex } from '../../shader/optimise/hoist.ts';
import type { Stages } from '../../shader/optimise/hoist.ts';
import { chosen } from '../../shader/optimise/optimisations.ts';
import type { Optimisation } from '../../shader/optimise/optimisations.ts';
import { Optimiser } from '../../shader/optimise/optimiser.ts';
import { contentsOf } from '../../shader/print/contents.ts';
import { printReadable } from '../../shader/print/readable.ts';
import { libraryDeclaration } from '../../shader/read/library.ts';
import { read } from '../../shader/tree/build.ts';
import type { Module, Routine, Variable } from '../../shader/tree/tree.ts';
import { SAMPLER, VEC4 } from '../../shader/tree/types.ts';
import { mainOf } from '../../shader/tree/walk.ts';
import { Namespace } from '../glsl/names.ts';
import type { Job, JobVariable, Outcome, Printed } from './job.ts';
import { readDraft, readVariables } from './read-drafts.ts';
import { narrowSamplers } from './small-targets.ts';
import { splitStillWork } from './still-passes.ts';
import { readTexels, texelReader } from './texel-reads.ts';
import { TRIANGLE, TRIANGLE_SHADER } from './triangle.ts';

const HOISTED = 'It also works out, once, what is the same for every pixel.';
/** Any other number can take any value: a parameter too, whatever its slider's range. */
const FRAME_RANGES: Record<string, Range> = {
  uResolution: range(1, 65_536),
  uPixelRatio: range(1e-6, 1e6),
  uPointerDown: UNIT,
};

const usersWords = ({ fragment, vertex }: Job): string[] =>
  [...fragment.functions, ...(vertex?.functions ?? [])].flatMap(({ uses, lines }) =>
    uses ? lines.flatMap(({ text }) => text.match(/\w+/g) ?? []) : [],
  );

class PassOptimiser {
  private readonly enabled: ReadonlySet<Optimisation>;
  private readonly given: ReadonlyMap<string, JobVariable>;
  private readonly variables: ReadonlyMap<string, Variable>;
  private readonly usersWords: ReadonlySet<string>;
  private readonly names: Namespace;

  constructor(
    private readonly job: Job,
    private readonly glsl: ReadonlyMap<string, string>,
  ) {
    this.enabled = chosen((name) => job.optimisations.includes(name));
    this.given = new Map(job.variables.map((variable) => [variable.name, variable]));
    this.variables = readVariables(job.variables);
    this.usersWords = new Set(usersWords(job));
    this.names = new Namespace(
      (name) =>
        this.given.has(name) ||
        this.usersWords.has(name) ||
        Object.hasOwn(job.fragment.inputs, name),
    );
  }

  run(): Outcome {
    const { job, enabled, variables, glsl } = this;
    const optimiser = this.optimiser(readDraft(job.fragment, variables, glsl));
    let fragment = optimiser.run();
    const output = contentsOf(fragment).variables.find(
      ({ storage }) => storage === 'out',
    ) as Variable;
    const isKnown = enabled.has('guards') && !this.usersWords.has('discard');
    const written = isKnown ? optimiser.factOf(read(output), mainOf(fragment).body) : unknown(VEC4);
    if (job.vertex) {
      const vertex = this.vertexFor(readDraft(job.vertex, variables, glsl), fragment);
      return { pass: this.finish({ vertex, fragment }), stills: [], written };
    }

    const texelOf = texelReader(
      job.drawsTo === 'screen' ? variables.get('uResolution') : undefined,
    );
    if (enabled.has('texel-reads')) {
      const texelAt = libraryDeclaration(glsl, 'texelAt') as Routine;
      fragment = readTexels(fragment, this.given, texelOf, texelAt);
    }
    const split = enabled.has('still-work')
      ? splitStillWork(fragment, job, {
          texelOf,
          claim: (wish) => this.names.claim(wish),
          optimiser: (module) => this.optimiser(module),
        })
      : undefined;
    const covering = (module: Module): Printed =>
      this.finish({ vertex: TRIANGLE, fragment: module });
    const stills = (split?.stills ?? []).map(({ module, sampler }) => ({
      ...covering(module),
      sampler,
    }));
    return { pass: covering(split?.rest ?? fragment), stills, written };
  }

  private readonly factOf = ({ name, type, storage }: Variable): Fact | undefined => {
    if (storage === 'in') return name === 'vUv' && !this.job.vertex ? [UNIT, UNIT] : undefined;
    const given = storage === 'uniform' ? this.given.get(name) : undefined;
    if (!given || given.fact || type === SAMPLER) return given?.fact;
    return given.isColor
      ? [FINITE, FINITE, FINITE, UNIT]
      : repeated(FRAME_RANGES[name] ?? FINITE, type.size);
  };

  private optimiser(module: Module, isReceived?: (variable: Variable) => boolean): Optimiser {
    const { enabled, factOf, job } = this;
    return new Optimiser(module, { enabled, factOf, isReceived, pinned: job.pinned });
  }

  /** The vertex shader computes only what this fragment shader reads. */
  private vertexFor(vertex: Module, fragment: Module): Module {
    const received = new Set(contentsOf(fragment).variables.map(({ name }) => name));
    return this.optimiser(vertex, ({ name }) => received.has(name)).run();
  }

  private hoisted(stages: Stages): Stages {
    const moved = hoistToVertex(stages, {
      claim: (wish) => this.names.claim(wish),
      factOf: (value, block) => this.optimiser(stages.fragment).factOf(value, block),
    });
    if (!moved) return stages;
    const fragment = this.optimiser(moved.fragment).polishAll();
    const heading = [...moved.vertex.heading, ...(this.job.vertex ? [] : [HOISTED])];
    return { fragment, vertex: this.vertexFor({ ...moved.vertex, heading }, fragment) };
  }

  private finish(stages: Stages): Printed {
    const { enabled, job } = this;
    const once = (module: Module): Module => {
      const changed = enabled.has('hoist-to-main') && hoistToMain(module);
      return changed ? this.optimiser(changed).polishAll() : module;
    };
    const hoisted = enabled.has('hoist-to-vertex') ? this.hoisted(stages) : stages;
    const [vertex, fragment] = [
      job.vertex ? once(hoisted.vertex) : hoisted.vertex,
      once(hoisted.fragment),
    ];
    const uniforms = [...contentsOf(vertex).variables, ...contentsOf(fragment).variables]
      .filter(({ storage }) => storage === 'uniform')
      .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
    return {
      vertex: vertex === TRIANGLE ? TRIANGLE_SHADER : printReadable(vertex),
      fragment: printReadable(fragment),
      uniforms: [...new Set(uniforms.map(({ name }) => name))],
      narrow: enabled.has('small-targets') ? narrowSamplers([vertex, fragment]) : [],
    };
  }
}

export function optimisePass(job: Job, glsl: ReadonlyMap<string, string>): Outcome {
  return new PassOptimiser(job, glsl).run();
}
