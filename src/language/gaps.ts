/** Where code runs, but without something that its own host would give it. */
import { CHUNKS } from './chunks.ts';
import type { Variable } from './declarations.ts';
import { hasDefault } from './hints.ts';
import type { Host } from './hosts/host.ts';
import type { CodeModule } from './module.ts';
import type { Token } from './tokens.ts';

export interface Gap {
  code: 'dropped-include' | 'unset-uniform' | 'guessed-input';
  message: string;
  /** The include, uniform or varying. */
  name: Token;
}

const WIRED = /^(float|u?int|bool|[biu]?vec[234]|sampler2D)$/;

export const unsetMessage = (name: string): string =>
  `Nothing sets the uniform "${name}", so it is zero until you give it a value.`;

function uniformGap(uniform: Variable, { comments }: CodeModule, host: Host): Gap[] {
  const { name, type, array } = uniform;
  const gap = (message: string): Gap[] => [{ code: 'unset-uniform', message, name }];
  if (uniform.initializer.length > 0) return [];
  if (array.length > 0 || !WIRED.test(type.text)) {
    const what = array.length > 0 ? 'an array' : `a ${type.text}`;
    return gap(
      `The uniform "${name.text}" is ${what}, which no wire can carry, so it is zero. Make it a constant in the code.`,
    );
  }
  const hasValue =
    type.text === 'sampler2D' || host.facts?.has(name.text) || hasDefault(uniform, comments);
  if (hasValue) return [];
  return gap(unsetMessage(name.text));
}

/** Includes of the library's own functions are among them. The caller knows which those are. */
export function gapsOf(module: CodeModule, host: Host | undefined): Gap[] {
  const includes = module.includes
    .filter(({ text }) => !CHUNKS.has(text))
    .map((name): Gap => ({
      code: 'dropped-include',
      message: `#include <${name.text}> is left out, because Tidewire has no such chunk.`,
      name,
    }));
  if (!host) return includes;
  const guesses = module.declarations.flatMap(({ name }): Gap[] => {
    const message = host.guesses?.get(name.text);
    return message ? [{ code: 'guessed-input', message, name }] : [];
  });
  const uniforms = module.uniforms.filter(({ name }) => name.text !== '$uv');
  return [...includes, ...uniforms.flatMap((item) => uniformGap(item, module, host)), ...guesses];
}
