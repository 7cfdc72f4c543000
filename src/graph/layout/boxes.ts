/** Sizes on the canvas. Nodes are drawn to these numbers, so nothing has to be measured. */
import type { Note, Point } from '../document.ts';

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export const NODE = { width: 176, header: 28, row: 22, padding: 4, picture: 99, dot: 16 } as const;
export const FRAME = { padding: 20, title: 36 } as const;
export const NOTE = { width: 240, minWidth: 120, padding: 12, line: 18, letter: 6.9 } as const;

/** What a node shows. A card's only output sits in its header, unless it has a name to tell. */
export interface NodeShape {
  form: 'card' | 'collapsed' | 'dot';
  inputs: readonly string[];
  outputs: readonly string[];
  picture?: boolean;
}

/** A node's size, and how far below its top each socket is. */
export interface NodeSize {
  width: number;
  height: number;
  inputs: ReadonlyMap<string, number>;
  outputs: ReadonlyMap<string, number>;
}

export function hasOutputRows({ form, outputs }: NodeShape): boolean {
  return form === 'card' && (outputs.length > 1 || outputs.some((name) => name !== 'out'));
}

export function nodeSize(shape: NodeShape): NodeSize {
  const column = (names: readonly string[], first: number, step = 0): Map<string, number> =>
    new Map(names.map((name, index) => [name, first + index * step]));
  if (shape.form !== 'card') {
    const [width, height] = shape.form === 'dot' ? [NODE.dot, NODE.dot] : [NODE.width, NODE.header];
    const [inputs, outputs] = [column(shape.inputs, height / 2), column(shape.outputs, height / 2)];
    return { width, height, inputs, outputs };
  }
  const top = NODE.header + (shape.picture ? NODE.picture : 0);
  const firstRow = top + NODE.padding + NODE.row / 2;
  const outputRows = hasOutputRows(shape) ? shape.outputs.length : 0;
  const rows = outputRows + shape.inputs.length;
  return {
    width: NODE.width,
    height: top + (rows > 0 ? rows * NODE.row + 2 * NODE.padding : 0),
    inputs: column(shape.inputs, firstRow + outputRows * NODE.row, NODE.row),
    outputs: column(shape.outputs, outputRows > 0 ? firstRow : NODE.header / 2, NODE.row),
  };
}

/** The height is an estimate: it depends on how the text wraps. */
export function noteRect({ text, at: [x, y], width = NOTE.width }: Note): Rect {
  const perLine = Math.max(1, (width - 2 * NOTE.padding) / NOTE.letter);
  const lines = text.split('\n').map((line) => Math.max(1, Math.ceil(line.length / perLine)));
  const height = lines.reduce((sum, count) => sum + count) * NOTE.line + 2 * NOTE.padding;
  return { x, y, width, height };
}

export function boundsOf(rects: Iterable<Rect>): Rect | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of rects) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return left > right ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

export function grow({ x, y, width, height }: Rect, by: number): Rect {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function frameAround(members: Iterable<Rect>): Rect | undefined {
  const inner = boundsOf(members);
  if (!inner) return undefined;
  const { x, y, width, height } = grow(inner, FRAME.padding);
  return { x, y: y - FRAME.title, width, height: height + FRAME.title };
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function encloses(outer: Rect, { x, y, width, height }: Rect): boolean {
  return contains(outer, [x, y]) && contains(outer, [x + width, y + height]);
}

export function contains({ x, y, width, height }: Rect, [px, py]: Point): boolean {
  return px >= x && px <= x + width && py >= y && py <= y + height;
}

export function centerOf({ x, y, width, height }: Rect): Point {
  return [x + width / 2, y + height / 2];
}

export function rectBetween([ax, ay]: Point, [bx, by]: Point): Rect {
  const [x, y] = [Math.min(ax, bx), Math.min(ay, by)];
  return { x, y, width: Math.abs(ax - bx), height: Math.abs(ay - by) };
}
