import { applyChanges, diff } from './diff.ts';
import type { Change } from './diff.ts';
import type { GraphDocument } from '../document.ts';

/** `View` is what the user was looking at, which undo and redo bring back. */
export interface Step<View> {
  label: string;
  changes: Change[];
  before: View;
  after: View;
}

export interface History<View> {
  doc: GraphDocument;
  done: readonly Step<View>[];
  undone: readonly Step<View>[];
}

const MOST_STEPS = 500;

export function startHistory<View>(doc: GraphDocument): History<View> {
  return { doc, done: [], undone: [] };
}

/**
 * Adds the step from the history's document to `doc`, unless they are the same. A gesture is one
 * step because each of its edits is recorded on the history that it started from.
 */
export function record<View>(
  history: History<View>,
  doc: GraphDocument,
  step: Omit<Step<View>, 'changes'>,
): History<View> {
  const changes = diff(history.doc, doc);
  if (changes.length === 0) return history;
  return { doc, done: [...history.done, { ...step, changes }].slice(-MOST_STEPS), undone: [] };
}

export function undo<View>(history: History<View>): History<View> {
  const step = history.done.at(-1);
  if (!step) return history;
  const doc = applyChanges(history.doc, step.changes, 'before');
  return { doc, done: history.done.slice(0, -1), undone: [...history.undone, step] };
}

export function redo<View>(history: History<View>): History<View> {
  const step = history.undone.at(-1);
  if (!step) return history;
  const doc = applyChanges(history.doc, step.changes, 'after');
  return { doc, done: [...history.done, step], undone: history.undone.slice(0, -1) };
}
