/** Takes what does not move out of a pass that does, into passes that are drawn once. */
import { Summaries } from '../../shader/facts/summaries.ts';
import type { Optimiser } from '../../shader/optimise/optimiser.ts';
import type { Role } from '../../shader/optimise/separable.ts';
import { StillWork, WORTH_KEEPING } from '../../shader/optimise/still-work.ts';
import type { Sheet } from '../../shader/optimise/still-work.ts';
import { contentsOf } from '../../shader/print/contents.ts';
import { local, read } from '../../shader/tree/build.ts';
import type { Expression, Module, Variable } from '../../shader/tree/tree.ts';
import { SAMPLER } from '../../shader/tree/types.ts';
import type { Job } from './job.ts';
import type { TexelReader } from './texel-reads.ts';

const MOST_SHEETS = 2;
/** A smaller target is too little work for a pass more. */
const LEAST_SCALE = 0.5;
/** WebGL 2 promises this many. */
const MOST_SAMPLERS = 16;

export interface StillContext {
  texelOf: TexelReader;
  claim(wish: string): string;
  /** For a fragment shader of the pass. */
  optimiser(module: Module): Optimiser;
}

const costOf = (module: Module): number => new Summaries(module).of('main')?.cost ?? 0;

export interface Split {
  stills: { module: Module; sampler: string }[];
  rest: Module;
}

export function splitStillWork(
  fragment: Module,
  job: Job,
  context: StillContext,
): Split | undefined {
  const { variables } = contentsOf(fragment);
  const named = (wanted: string): Variable | undefined =>
    variables.find(({ name }) => name === wanted);
  const [uv, output] = [named('vUv'), named('fragColor')];
  const cost = costOf(fragment);
  const moving = new Set(job.variables.flatMap(({ name, moves }) => (moves ? name : [])));
  const isRedrawn = job.drawsTo === 'history' || variables.some(({ name }) => moving.has(name));
  if (!uv || !output || !isRedrawn || cost < WORTH_KEEPING || job.scale < LEAST_SCALE)
    return undefined;
  const roleOf = ({ name, storage }: Variable): Role => {
    if (storage === 'uniform') return moving.has(name) ? 'barred' : 'free';
    return name === 'vUv' || name === 'gl_FragCoord' ? 'wanted' : 'barred';
  };
  const room = MOST_SAMPLERS - variables.filter(({ type }) => type === SAMPLER).length;
  const work = new StillWork(fragment, {
    roleOf,
    factOf: (value, block) => context.optimiser(fragment).factOf(value, block),
    mostSheets: Math.min(room, MOST_SHEETS),
  });
  const samplers = work.sheets.map((_, rank) =>
    local(context.claim('tStill'), SAMPLER, {
      storage: 'uniform',
      rank: job.variables.length + rank,
    }),
  );
  const restWith = (sheets: readonly Sheet[]): Module => {
    const texelOf = (at: number): Expression =>
      context.texelOf(read(samplers[at] as Variable), read(uv));
    return context
      .optimiser(work.reading(new Map(sheets.map((sheet, at) => [sheet, texelOf(at)]))))
      .polishAll();
  };

  // Work that something else needs too is not saved, and only trying shows how much that is.
  let best = { sheets: [] as Sheet[], rest: fragment, total: cost };
  for (let count = 1; count <= work.sheets.length; count++) {
    const sheets = work.sheets.slice(0, count);
    const rest = restWith(sheets);
    const total = costOf(rest) + count * WORTH_KEEPING;
    if (total < best.total) best = { sheets, rest, total };
  }
  const heading = [`${job.label}. Draws what does not move, once, to a render target.`];
  const stills = best.sheets.map((sheet, at) => ({
    module: { ...context.optimiser(work.drawing(sheet, output)).polishAll(), heading },
    sampler: (samplers[at] as Variable).name,
  }));
  return { stills, rest: best.rest };
}
