import type { PlanFault } from '../runtime/fault.ts';

/** Outside the editor, an error is thrown and a warning goes to the console. */
export function throwErrors(
  faults: readonly PlanFault[],
  warn: (message: string) => void = console.warn,
): void {
  for (const { severity, message } of faults) {
    if (severity === 'error') throw new Error(message);
    warn(message);
  }
}
