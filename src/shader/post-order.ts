/**
 * Everything reachable from `roots`, each item after all that it depends on. It keeps its own
 * stack, as graphs can be far longer than the call stack is deep. `roots` may grow meanwhile.
 */
export function postOrder<T>(
  roots: readonly T[],
  dependencies: (item: T) => readonly T[],
  onCycle?: (loop: T[]) => void,
): T[] {
  const order: T[] = [];
  const isDone = new Map<T, boolean>();
  const stack: { item: T; pending: readonly T[]; next: number }[] = [];
  const enter = (item: T): void => {
    isDone.set(item, false);
    stack.push({ item, pending: dependencies(item), next: 0 });
  };

  for (const root of roots) {
    if (!isDone.has(root)) enter(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const child = top.pending[top.next++];
      if (child === undefined) {
        stack.pop();
        isDone.set(top.item, true);
        order.push(top.item);
      } else if (!isDone.has(child)) {
        enter(child);
      } else if (!isDone.get(child)) {
        const start = stack.findLastIndex(({ item }) => item === child);
        onCycle?.(stack.slice(start).map(({ item }) => item));
      }
    }
  }
  return order;
}
