/** What the GLSL and Expression nodes share. */
import { NodeFault, reads } from '../../src/definition/index.ts';
import type { ValueInput } from '../../src/definition/index.ts';
import { CodeFault } from '../../src/language/tokens.ts';

const REMEMBERED = 64;

/** An input with one of these names reads its surroundings until it is wired. */
const SURROUNDINGS = [
  'uv',
  'point',
  'position',
  'direction',
  'time',
  'pointer',
  'normal',
  'view',
] as const;

export function surroundingNamed(name: string): ValueInput | undefined {
  const what = SURROUNDINGS.find((candidate) => candidate === name);
  return what && reads(what);
}

/** Reports a fault in a user's text at the node, on its line. */
export function withNodeFaults<T>(work: () => T): T {
  try {
    return work();
  } catch (fault) {
    if (!(fault instanceof CodeFault)) throw fault;
    const { message, port, line } = fault;
    const hasLines = line !== undefined && port !== 'expression';
    throw new NodeFault(hasLines ? `Line ${line}: ${message}` : message, port, 'bad-code', line);
  }
}

/** A node's ports are asked for many times for each edit of its text. */
export function remembering<Key, T>(read: (key: Key) => T): (key: Key) => T {
  const results = new Map<string, T | NodeFault>();
  return (key) => {
    const text = JSON.stringify(key);
    let result = results.get(text);
    results.delete(text);
    try {
      result ??= withNodeFaults(() => read(key));
    } catch (fault) {
      if (!(fault instanceof NodeFault)) throw fault;
      result = fault;
    }
    results.set(text, result);
    if (results.size > REMEMBERED) results.delete(results.keys().next().value as string);
    if (result instanceof NodeFault) throw result;
    return result;
  };
}
