/** For nodes that bring functions of their own: `g.declare`. */
import type { CodePlace } from '../plan/plan.ts';

export interface FileNames {
  /** A name that nothing else in the shader has: `wish` if it is free. */
  claim(wish: string): string;
  /** Whether GLSL or the compiler keeps this name for itself. */
  isReserved(name: string): boolean;
}

export interface FileScopeCode {
  lines: readonly { text: string; place?: CodePlace }[];
  /** The function that the node's statements call. */
  entry: string;
  /** What the lines need from outside: library functions, uniforms and other nodes' functions. */
  uses: readonly string[];
  /** Authors and licences, which exports must keep. */
  credits: readonly string[];
}
