/** Orders and spaces boxes within their columns, so that wires run level and seldom cross. */
import type { Rect } from './boxes.ts';
import type { Box, Edge } from './ranks.ts';

export interface Gaps {
  x: number;
  y: number;
  /** Neighbours whose tops are closer than this get the same top, which looks tidier. */
  level: number;
}

interface Slot extends Rect {
  /** Missing on a lane, which keeps room for a wire that passes a column. */
  id?: string;
  order?: number;
  column: number;
  left: Pull[];
  right: Pull[];
}

/** A wire, which would like the slot's top to be `offset` below the other's. */
interface Pull {
  other: Slot;
  offset: number;
  /** The heights of the wire's ends on the two slots. */
  at: number;
  otherAt: number;
}

const SWEEPS = 8;
const LANE = 12;
/** The room that each further wire needs where many change height between two columns. */
const TRACK = 9;
const CHAIN_DIP = 52;
const LONGEST_LANE = 12;
const CROSSING_COST = 300;

function join(from: Slot, fromY: number, to: Slot, toY: number): void {
  // A wire to one of the first rows dips a little, so that a chain of nodes is not a staircase.
  const isChain = from.height > 0 && to.height > 0 && toY > fromY && toY - fromY <= CHAIN_DIP;
  const offset = isChain ? 0 : toY - fromY;
  if (from.right.some((pull) => pull.other === to && pull.at === fromY && pull.otherAt === toY))
    return;
  from.right.push({ other: to, offset, at: fromY, otherAt: toY });
  to.left.push({ other: from, offset: -offset, at: toY, otherAt: fromY });
}

function slotsFor(boxes: readonly Box[][], edges: readonly Edge[]): Slot[][] {
  const slot = (box: Partial<Box>, column: number): Slot => ({
    ...{ x: 0, y: 0, width: 0, height: 0, column, left: [], right: [] },
    ...box,
  });
  const columns = boxes.map((column, index) => column.map((box) => slot(box, index)));
  const byId = new Map(columns.flat().map((each) => [each.id, each]));
  const lanes = new Map<string, Slot>();
  for (const edge of edges) {
    const [from, to] = [byId.get(edge.from), byId.get(edge.to)];
    if (!from || !to || from.column >= to.column) continue;
    let [last, lastY] = [from, edge.fromY];
    const firstLane = to.column - from.column > LONGEST_LANE ? to.column : from.column + 1;
    for (let column = firstLane; column < to.column; column++) {
      const key = `${column} ${edge.fromY} ${edge.from}`;
      const lane = lanes.get(key) ?? slot({}, column);
      if (!lanes.has(key)) columns[column]?.push(lane);
      lanes.set(key, lane);
      join(last, lastY, lane, 0);
      [last, lastY] = [lane, 0];
    }
    join(last, lastY, to, edge.toY);
  }
  return columns;
}

function wantedY(slot: Slot, pulls: readonly Pull[]): number {
  if (pulls.length === 0) return slot.y;
  return pulls.reduce((sum, { other, offset }) => sum + other.y + offset, 0) / pulls.length;
}

/** The closest places to the wanted ones that keep the order: neighbours that collide move as one. */
function settle(column: readonly Slot[], wanted: Map<Slot, number>, gap: number): void {
  const runs: { sum: number; weight: number; slots: Slot[] }[] = [];
  let stacked = 0;
  for (const slot of column) {
    const margin = slot.height === 0 ? LANE / 2 : gap / 2;
    slot.y = stacked + margin;
    stacked = slot.y + slot.height + margin;
    const weight = slot.left.length + slot.right.length || 0.01;
    let run = { sum: (wanted.get(slot)! - slot.y) * weight, weight, slots: [slot] };
    for (let last = runs.at(-1); last; last = runs.at(-1)) {
      if (last.sum / last.weight <= run.sum / run.weight) break;
      runs.pop();
      last.slots.push(...run.slots);
      run = { sum: last.sum + run.sum, weight: last.weight + run.weight, slots: last.slots };
    }
    runs.push(run);
  }
  for (const { sum, weight, slots } of runs) for (const slot of slots) slot.y += sum / weight;
}

function sweep(columns: Slot[][], pullsOf: (slot: Slot) => Pull[], gap: number, sort = true): void {
  for (const column of columns) {
    const wanted = new Map(column.map((slot) => [slot, wantedY(slot, pullsOf(slot))]));
    // By where the wires meet a slot, because a tall node's middle may be far from its sockets.
    const height = (slot: Slot): number => {
      const pulls = pullsOf(slot);
      const at = pulls.reduce((sum, pull) => sum + pull.at, 0) / pulls.length;
      return wanted.get(slot)! + (pulls.length > 0 ? at : slot.height / 2);
    };
    if (sort) {
      column.sort((a, b) => height(a) - height(b));
      const numbered = column.filter(({ order }) => order).sort((a, b) => a.order! - b.order!);
      column.forEach((slot, index) => slot.order && (column[index] = numbered.shift()!));
    }
    settle(column, wanted, gap);
  }
}

function levelTops(columns: readonly Slot[][], gaps: Gaps): void {
  const boxesIn = (column: readonly Slot[] = []): Slot[] =>
    column.filter(({ height }) => height > 0);
  columns.forEach((column, index) => {
    const tops = boxesIn(columns[index - 1]).map(({ y }) => y);
    const shifts = boxesIn(column).flatMap(({ y }) => tops.map((top) => top - y));
    const [shift] = shifts
      .filter((by) => Math.abs(by) <= gaps.level)
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    for (const slot of column) slot.y += shift ?? 0;
  });
}

function untidiness(columns: readonly Slot[][]): number {
  let cost = 0;
  for (const column of columns) {
    const wires = column.flatMap((slot) =>
      slot.right.map(({ other, at, otherAt }) => [slot.y + at, other.y + otherAt] as const),
    );
    wires.forEach(([start, end], index) => {
      const crosses = ([a, b]: readonly [number, number]): boolean => (a - start) * (b - end) < -1;
      cost += Math.abs(end - start) + CROSSING_COST * wires.slice(index).filter(crosses).length;
    });
  }
  return cost;
}

export function shifted(rects: Map<string, Rect>, dx: number, dy: number): [string, Rect][] {
  return [...rects].map(([id, rect]) => [id, { ...rect, x: rect.x + dx, y: rect.y + dy }]);
}

export function placeColumns(
  boxes: readonly Box[][],
  edges: readonly Edge[],
  gaps: Gaps,
): Map<string, Rect> {
  const columns = slotsFor(boxes, edges);
  const backwards = columns.toReversed();
  const both = (slot: Slot): Pull[] => [...slot.left, ...slot.right];
  let x = 0;
  for (const column of columns) {
    const width = Math.max(...column.map((slot) => slot.width));
    for (const slot of column) {
      slot.x = slot.left.length > slot.right.length ? x : x + width - slot.width;
    }
    const wires = new Set(
      column.flatMap((slot) => slot.right.map(({ at }) => `${at} ${column.indexOf(slot)}`)),
    );
    x += width + gaps.x + TRACK * Math.min(5, Math.max(0, wires.size - 4));
  }

  let best = { cost: Infinity, rects: new Map<string, Rect>() };
  for (let round = 0; round < SWEEPS; round++) {
    if (round > 0) sweep(columns, (slot) => slot.left, gaps.y);
    if (round % 2 === 0) sweep(backwards, (slot) => slot.right, gaps.y);
    for (const order of [columns, backwards, columns, backwards]) sweep(order, both, gaps.y, false);
    levelTops(columns, gaps);
    const cost = untidiness(columns);
    if (cost >= best.cost) continue;
    best = { cost, rects: new Map() };
    for (const { id, x, y, width, height } of columns.flat()) {
      if (id !== undefined) best.rects.set(id, { x, y: Math.round(y), width, height });
    }
  }
  return best.rects;
}
