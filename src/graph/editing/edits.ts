/** Edits change a draft in place. Run them inside immer's `produce` to get a new document. */
import { own } from '../document.ts';
import type { Graph, GraphNode, Input, Point, Wire } from '../document.ts';
import { linksOf } from '../links.ts';
import type { PortRef } from '../links.ts';

/** Ids of things in one graph. */
export interface Items {
  nodes?: Iterable<string>;
  frames?: Iterable<string>;
  notes?: Iterable<string>;
}

/** `Wave height` → `wave-height`. */
export function slug(text: string, fallback: string): string {
  const words = text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return words.match(/[a-z\d]+/g)?.join('-') ?? fallback;
}

/** `wanted` if it is free, else its stem with the first free number: `noise-2`. */
export function freshKey(taken: object | undefined, wanted: string, joiner = '-'): string {
  // Assigning to `__proto__` would not make a key.
  const isFree = (key: string): boolean => key !== '__proto__' && !Object.hasOwn(taken ?? {}, key);
  if (isFree(wanted)) return wanted;
  const stem = wanted.replace(new RegExp(`(?<=.)${joiner}\\d+$`), '') + joiner;
  let number = 2;
  while (!isFree(stem + number)) number++;
  return stem + number;
}

export function addNode(graph: Graph, node: GraphNode, name: string = node.type): string {
  const id = freshKey(graph.nodes, slug(name, 'node'));
  graph.nodes[id] = node;
  return id;
}

export function wireFrom({ node, port }: PortRef): Wire {
  return { from: `${node}.${port}` };
}

export function inputAt(graph: Graph, { node, port }: PortRef): Input | undefined {
  return own(own(graph.nodes, node)?.inputs, port);
}

/** Without a value, the input goes back to its default. */
export function setInput(graph: Graph, { node: id, port }: PortRef, value?: Input): void {
  const node = own(graph.nodes, id);
  if (!node) return;
  if (value !== undefined) {
    (node.inputs ??= {})[port] = value;
  } else if (node.inputs) {
    delete node.inputs[port];
    if (Object.keys(node.inputs).length === 0) delete node.inputs;
  }
}

export function connect(graph: Graph, from: PortRef, to: PortRef): void {
  setInput(graph, to, wireFrom(from));
}

/** Sets an optional key, and leaves it out of the file when it is undefined. */
export function setOptional<T, Key extends keyof T>(target: T, key: Key, value?: T[Key]): void {
  if (value === undefined) delete target[key];
  else target[key] = value;
}

/** Puts nodes in a frame, or in none. A frame that is left empty goes. */
export function setFrame(graph: Graph, ids: Iterable<string>, frameId?: string): void {
  const moved = new Set(ids);
  for (const [id, frame] of Object.entries(graph.frames ?? {})) {
    if (id === frameId) {
      frame.nodes.push(...[...moved].filter((node) => !frame.nodes.includes(node)));
    } else if (frame.nodes.some((node) => moved.has(node))) {
      frame.nodes = frame.nodes.filter((node) => !moved.has(node));
      if (frame.nodes.length === 0) delete graph.frames?.[id];
    }
  }
}

export function frameOf(graph: Graph, node: string): string | undefined {
  return Object.entries(graph.frames ?? {}).find(([, frame]) => frame.nodes.includes(node))?.[0];
}

export function addFrame(graph: Graph, ids: Iterable<string>, title: string): string {
  const id = freshKey(graph.frames, slug(title, 'frame'));
  (graph.frames ??= {})[id] = { title, nodes: [] };
  setFrame(graph, ids, id);
  return id;
}

export function addNote(graph: Graph, text: string, at: Point): string {
  const id = freshKey(graph.notes, 'note');
  (graph.notes ??= {})[id] = { text, at };
  return id;
}

/** Wires from removed nodes go with them. The nodes of a removed frame stay. */
export function removeItems(graph: Graph, { nodes = [], frames = [], notes = [] }: Items): void {
  const removed = new Set(nodes);
  for (const id of removed) delete graph.nodes[id];
  for (const { from, to } of linksOf(graph)) if (removed.has(from.node)) setInput(graph, to);
  setFrame(graph, removed);
  for (const id of frames) delete graph.frames?.[id];
  for (const id of notes) delete graph.notes?.[id];
}

/** Removes nodes, and gives what read each output the input that `standIn` names for it. */
export function dissolveNodes(
  graph: Graph,
  ids: Iterable<string>,
  standIn: (output: PortRef) => Input | undefined,
): void {
  for (const id of ids) {
    const readers = linksOf(graph).filter(({ from }) => from.node === id);
    for (const { from, to } of readers) setInput(graph, to, standIn(from));
    removeItems(graph, { nodes: [id] });
  }
}

export function offsetPoint([x, y]: Point = [0, 0], [dx, dy]: Point): Point {
  return [Math.round(x + dx) + 0, Math.round(y + dy) + 0];
}

export function moveItems(graph: Graph, { nodes = [], notes = [] }: Items, by: Point): void {
  const items = [
    ...[...nodes].map((id) => own(graph.nodes, id)),
    ...[...notes].map((id) => own(graph.notes, id)),
  ];
  for (const item of items) if (item) item.at = offsetPoint(item.at, by);
}
