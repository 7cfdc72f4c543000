/** One value that differs between two documents. Both sides are shared, not copied. */
export interface Change {
  path: readonly string[];
  before: unknown;
  after: unknown;
}

type Fields = Record<string, unknown>;

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function sameKeys(a: Fields, b: Fields): boolean {
  const [left, right] = [Object.keys(a), Object.keys(b)];
  return left.length === right.length && left.every((key, index) => key === right[index]);
}

/** Deep equality of JSON values, whatever the order of their keys. */
export function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index]));
  }
  if (!isFields(a) || !isFields(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isEqual(a[key], b[key]));
}

/**
 * An object whose keys changed is recorded whole. JSON patches would put a restored key last,
 * and the order of ports and parameters is part of the document.
 */
export function diff(before: unknown, after: unknown, path: readonly string[] = []): Change[] {
  if (before === after) return [];
  if (isFields(before) && isFields(after)) {
    if (!sameKeys(before, after)) return [{ path, before, after }];
    return Object.keys(before).flatMap((key) => diff(before[key], after[key], [...path, key]));
  }
  return isEqual(before, after) ? [] : [{ path, before, after }];
}

function withValue(root: unknown, [key, ...rest]: readonly string[], value: unknown): unknown {
  if (key === undefined) return value;
  return { ...(root as Fields), [key]: withValue((root as Fields)[key], rest, value) };
}

/** Takes every changed value to one side. All else keeps its identity. */
export function applyChanges<T>(root: T, changes: readonly Change[], side: 'before' | 'after'): T {
  return changes.reduce((next, change) => withValue(next, change.path, change[side]) as T, root);
}
