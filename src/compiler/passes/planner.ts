import type { Library } from '../../definition/node.ts';
import type { SamplerOptions } from '../../definition/ports.ts';
import type { GraphDocument } from '../../graph/document.ts';
import type {
  GeometrySource,
  Plan,
  PlanParameter,
  Target,
  TextureSource,
} from '../../plan/plan.ts';
import { isSameSource } from '../../plan/same-source.ts';
import type { Analysis } from '../analysis/analyze.ts';
import type { FlatNode } from '../analysis/flat-node.ts';
import { kebabCase } from '../glsl/names.ts';
import { writeCopy } from '../glsl/sampler-reader.ts';
import { chainOf } from '../glsl/scene-inputs.ts';
import { PlanOptimiser } from '../optimise/optimise-plan.ts';
import type { Optimising } from '../optimise/optimise-plan.ts';
import type { DraftPass } from './draft-pass.ts';
import { poolTargets } from './pool.ts';
import { bufferTraits, delayedBy } from './samplers.ts';
import { depthPass, scenePasses } from './scene-passes.ts';
import type { ScenePlanContext } from './scene-passes.ts';
import { headerFor, screenPass, writeShown, writeStored } from './screen-pass.ts';
import { valueName } from './steps.ts';
import type { Operand, Value } from './steps.ts';

/** The passes that draw one target. */
interface Job {
  /** Jobs run in this order, which puts every target before its readers. */
  rank: number;
  target: string;
  write(): DraftPass[];
}

class UniqueIds {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  claim(words: string): string {
    const base = kebabCase(words);
    let id = base;
    while (this.taken.has(id)) {
      const count = (this.counts.get(base) ?? 1) + 1;
      this.counts.set(base, count);
      id = `${base}-${count}`;
    }
    this.taken.add(id);
    return id;
  }
}

/** Named things that travel with a plan, each once. */
class Resources<Source extends object> {
  readonly byId: Record<string, Source> = {};
  private readonly ids = new UniqueIds();

  add(name: string, source: Source): string {
    const id =
      Object.entries(this.byId).find(([, other]) => isSameSource(other, source))?.[0] ??
      this.ids.claim(name);
    this.byId[id] = source;
    return id;
  }

  only(ids: readonly string[]): Record<string, Source> {
    return Object.fromEntries(Object.entries(this.byId).filter(([id]) => ids.includes(id)));
  }
}

/** Writes the last pass, then a pass for each target that a written pass turned out to read. */
export class Planner implements ScenePlanContext {
  readonly doc: GraphDocument;
  readonly library: Library;
  readonly parameters: ReadonlyMap<string, PlanParameter>;
  readonly credits = new Set<string>();
  private readonly jobs = new Map<string, Job>();
  private readonly targets = new Map<string, Target>();
  private readonly textures = new Resources<TextureSource>();
  private readonly geometries = new Resources<GeometrySource>();

  constructor(
    { doc, library, parameters }: Analysis,
    readonly isLive: boolean,
  ) {
    this.doc = doc;
    this.library = library;
    this.parameters = parameters;
  }

  plan(
    shown: Operand,
    output: Pick<FlatNode, 'name' | 'label' | 'path'>,
    { raw, ...optimising }: Optimising & { raw: boolean },
  ): Plan {
    const last = screenPass(this, headerFor(output, null, 'it is shown'), (main) =>
      writeShown(main, shown, output.path, raw),
    );
    const written: { rank: number; passes: DraftPass[] }[] = [];
    // A Map's iterator also visits the jobs that these passes add.
    for (const job of this.jobs.values()) written.push({ rank: job.rank, passes: job.write() });

    const ids = new UniqueIds();
    const ordered = [
      ...written.sort((a, b) => a.rank - b.rank).flatMap(({ passes }) => passes),
      last,
    ];
    const finished = new PlanOptimiser(
      {
        glsl: this.library.glsl,
        targets: this.targets,
        textures: this.textures.byId,
        addTarget: (target) => this.addTarget(target),
      },
      optimising,
    ).run(ordered);
    const named = finished.map((pass) => ({ ...pass, id: ids.claim(pass.id) }));
    const { passes, targets } = poolTargets(named, this.targets);
    const bound = passes.flatMap(({ uniforms }) => Object.values(uniforms));
    const textureIds = bound.flatMap((binding) => ('texture' in binding ? binding.texture : []));
    return {
      version: 1,
      name: this.doc.name ?? 'Untitled',
      ...(this.doc.size && { size: this.doc.size }),
      ...(this.credits.size > 0 && { credits: [...this.credits] }),
      parameters: [...this.parameters.values()],
      targets,
      textures: this.textures.only(textureIds),
      geometries: this.geometries.only(passes.flatMap(({ draw }) => draw?.geometry ?? [])),
      passes,
    };
  }

  targetOf(value: Value, scale = 1, reason = ''): string {
    const { step, type, history, cut } = value;
    const isWhole = scale === 1;
    if (type === 'scene' && isWhole) {
      return this.request(value, 'scene', 0, { format: 'rgba16f', scale, scene: true }, (target) =>
        scenePasses(this, value, target),
      );
    }
    const hasHistory = isWhole && history !== undefined;
    // Half floats suit light. Coordinates, heights and slowly changing state need all their digits.
    const isLight = type === 'color' || type === 'scene';
    const format = isLight && !hasHistory ? 'rgba16f' : 'rgba32f';
    return this.request(
      value,
      `at ${scale}`,
      isWhole ? 0 : 0.5,
      {
        format,
        scale,
        ...(hasHistory && { history: true }),
        ...(isWhole && bufferTraits(value, value.sampling)),
      },
      (target) => {
        const header = headerFor(
          { ...step.node, name: valueName(value) },
          target,
          (isWhole && cut) || reason,
        );
        return [
          screenPass(this, header, (main) => writeStored(main, value, step.node.path), {
            root: isWhole ? value : undefined,
          }),
        ];
      },
    );
  }

  copyOf(value: Value, options: SamplerOptions): string {
    const { node } = value.step;
    const traits = bufferTraits(delayedBy(value) ?? value, options);
    const variant = `${options.colors} ${options.filter} ${options.wrap}`;
    return this.request(
      value,
      variant,
      0.5,
      { format: 'rgba32f', scale: 1, ...traits },
      (target) => [
        screenPass(this, headerFor(node, target, 'custom code samples it'), (main) =>
          writeCopy(main, value, options),
        ),
      ],
    );
  }

  depthOf(scene: Value): string {
    return this.request(scene, 'depth', 0.5, { format: 'r32f', scale: 1 }, (target) => [
      depthPass(
        this,
        headerFor(scene.step.node, target, "the scene's depth is read"),
        chainOf(scene)[0],
        this.targetOf(scene),
      ),
    ]);
  }

  addTarget(target: Omit<Target, 'id'>, id = `unpooled ${this.targets.size}`): string {
    this.targets.set(id, { id, ...target });
    return id;
  }

  addTexture(name: string, source: TextureSource): string {
    return this.textures.add(name, source);
  }

  addGeometry(name: string, source: GeometrySource): string {
    return this.geometries.add(name, source);
  }

  private request(
    value: Value,
    variant: string,
    delay: number,
    wish: Omit<Target, 'id'>,
    write: (target: string) => DraftPass[],
  ): string {
    const key = `${value.step.index} ${value.output} ${variant}`;
    const known = this.jobs.get(key);
    if (known) return known.target;
    const target = this.addTarget(wish, wish.history ? value.history : undefined);
    this.jobs.set(key, { rank: value.step.index + delay, target, write: () => write(target) });
    return target;
  }
}
