/** Splits a fragment shader that moves into what stands still, to be drawn once, and the rest. */
import { isExact } from '../facts/range.ts';
import type { Fact } from '../facts/range.ts';
import { Summaries } from '../facts/summaries.ts';
import {
  assign,
  construct,
  declare,
  filled,
  float,
  local,
  member,
  read,
  swizzle,
} from '../tree/build.ts';
import type { Block, Expression, Module, Statement, Variable } from '../tree/tree.ts';
import { isVector, VEC4, vectorOf } from '../tree/types.ts';
import { mainOf, withBody, withRoutines } from '../tree/walk.ts';
import { describe } from './describe.ts';
import { Separable } from './separable.ts';
import type { Piece, Role } from './separable.ts';

/** The work that a texel must save. Reading 16 bytes is not free on any GPU. */
export const WORTH_KEEPING = 70;
const WORTH_A_CHANNEL = 20;
/** A last step that is cheaper than this is left, as another may need the same input. */
const LEAST_STEP = 6;

/** Up to four numbers for each pixel. */
export interface Sheet {
  pieces: Kept[];
  size: number;
}

interface Kept {
  piece: Piece;
  name: string;
  /** Its channels in the sheet. A colour's constant alpha needs none. */
  channels: number[];
  alpha?: Expression;
}

export interface StillCriteria {
  roleOf(variable: Variable): Role;
  /** Of a value after `block` has run. */
  factOf(value: Expression, block: Block): Fact;
  mostSheets: number;
}

export class StillWork {
  readonly sheets: Sheet[] = [];
  private readonly separable: Separable;

  constructor(
    private readonly module: Module,
    { roleOf, factOf, mostSheets }: StillCriteria,
  ) {
    this.separable = new Separable(mainOf(module), {
      summaries: new Summaries(module),
      roleOf,
      allowsDerivatives: true,
      canCarry: ({ type }) => type.scalar === 'float' && isVector(type),
      leastWork: WORTH_A_CHANNEL,
      leastStep: LEAST_STEP,
      times: 1,
    });
    const movable = this.separable.elsewhere(() => []);
    const sized = this.separable.pieces.map((piece) => {
      const last =
        piece.value.type === VEC4 && !piece.value.variable
          ? factOf(piece.value, movable)[3]
          : undefined;
      const alpha = last && isExact(last) ? float(last.low) : undefined;
      return { piece, alpha, size: alpha ? 3 : piece.value.type.size };
    });
    sized.sort((a, b) => b.piece.work / b.size - a.piece.work / a.size);
    for (const { piece, alpha, size } of sized) {
      let sheet = this.sheets.find((candidate) => candidate.size + size <= 4);
      if (!sheet && this.sheets.length < mostSheets)
        this.sheets.push((sheet = { pieces: [], size: 0 }));
      if (!sheet) continue;
      const name = piece.variable?.name ?? describe(piece.value, module.routines);
      sheet.pieces.push({
        piece,
        name,
        alpha,
        channels: [0, 1, 2, 3].slice(sheet.size, sheet.size + size),
      });
      sheet.size += size;
    }
  }

  /** The shader that draws a sheet to `output`. */
  drawing({ pieces, size }: Sheet, output: Variable): Module {
    const results = pieces.map(({ piece, name }) => local(name, piece.value.type));
    const block = this.separable.elsewhere((sent) => {
      const result = results[pieces.findIndex(({ piece }) => piece === sent)];
      return result ? [declare(result, sent.value, sent.statement)] : [];
    });
    const stored = results.map((result, at) =>
      pieces[at]?.alpha ? member(read(result), 'rgb') : read(result),
    );
    const padding = size < 4 ? [filled(vectorOf('float', 4 - size), 0)] : [];
    const store = assign(read(output), construct(VEC4, [...stored, ...padding]));
    store.origin = { heading: 'Kept for every frame, in full precision.' };
    return this.withMain([...block, store]);
  }

  /** The rest, given the texel of each sheet that is used. */
  reading(texels: ReadonlyMap<Sheet, Expression>): Module {
    const received = new Map<Piece, Expression>();
    const origin = { heading: 'What does not change from frame to frame has been drawn once.' };
    const opening = [...texels].map(([{ pieces }, texel]): Statement => {
      const kept = local('still', VEC4);
      const key = pieces.map(({ piece, name, channels, alpha }) => {
        const part = swizzle(read(kept), channels);
        received.set(piece, alpha ? construct(VEC4, [part, alpha]) : part);
        return `${part.name}: ${name}`;
      });
      const comments = [key.join(', ')];
      return { ...declare(kept, texel), origin, comments };
    });
    return this.withMain([...opening, ...this.separable.here((piece) => received.get(piece))]);
  }

  private withMain(body: Block): Module {
    return withRoutines(this.module, [withBody(mainOf(this.module), body)]);
  }
}
