/** Gives a module's globals names that no other code has. The rest keep theirs where they can. */
import { tokensOf } from './declarations.ts';
import type { Variable } from './declarations.ts';
import type { CodeModule } from './module.ts';
import type { Global } from './scopes.ts';
import type { Token } from './tokens.ts';

export interface OuterNames {
  claim(wish: string): string;
  isReserved(name: string): boolean;
}

/** GLSL ES 1.00 and its extensions, in today's words. */
const MODERN_NAMES = new Map(
  Object.entries({
    texture2D: 'texture',
    textureCube: 'texture',
    texture2DProj: 'textureProj',
    texture2DLod: 'textureLod',
    texture2DLodEXT: 'textureLod',
    textureCubeLodEXT: 'textureLod',
    texture2DGradEXT: 'textureGrad',
    textureCubeLod: 'textureLod',
    textureCubeGradEXT: 'textureGrad',
    texture2DProjLod: 'textureProjLod',
    texture2DProjLodEXT: 'textureProjLod',
    texture2DProjGradEXT: 'textureProjGrad',
  }),
);

export const modernName = (name: string): string => MODERN_NAMES.get(name) ?? name;

/** Words that older GLSL let a variable have, and today's does not. */
const NEW_KEYWORDS =
  /^(active|buffer|case|centroid|coherent|common|default|filter|flat|layout|noperspective|partition|patch|readonly|resource|restrict|sample|shared|smooth|subroutine|switch|uint|writeonly)$/;

function wishFor(name: string): string {
  const words = name.replace(/^\$/, 'host_').replace(/__+/g, '_');
  return words
    .replace(
      /^(host|start|new|caller)_(\w)/,
      (_, prefix: string, letter: string) => prefix + letter.toUpperCase(),
    )
    .replace(/^(gl_|GL_|_?webgl)/, 'the_$1');
}

export class Naming {
  /** The names that the code takes from outside itself. */
  readonly outside = new Set<string>();
  private readonly globals = new Map<Global, string>();
  /** Every name in the text, and every name that has been handed out. */
  private readonly taken = new Set<string>();
  private readonly locals = new Map<string, string>();

  constructor(
    private readonly module: CodeModule,
    private readonly names: OuterNames,
    samplers: ReadonlyMap<Variable, string>,
  ) {
    const tokens = module.declarations.flatMap(tokensOf).filter(({ kind }) => kind === 'name');
    const locals = new Set<string>();
    for (const token of tokens) {
      const meaning = module.meanings.get(token);
      this.taken.add(token.text);
      if (meaning === 'local') locals.add(token.text);
      if (!meaning) this.outside.add(this.of(token));
    }
    for (const declaration of module.declarations) {
      const global = module.meanings.get(declaration.name) as Global;
      const sampler = samplers.get(declaration as Variable);
      if (sampler) this.outside.add(sampler);
      if (!this.globals.has(global))
        this.globals.set(global, sampler ?? this.fresh(global.name, global.name));
    }
    for (const name of locals) {
      // A local must not hide what the code takes from outside, as in `float length = length(p);`.
      const isAllowed =
        !this.outside.has(name) && !NEW_KEYWORDS.test(name) && wishFor(name) === name;
      if (!isAllowed) this.locals.set(name, this.freeLocal(name));
    }
  }

  /** A new global's name. It may be `own`, which the code has already for the same thing. */
  fresh(wish: string, own?: string): string {
    const base = wishFor(wish === 'main' ? '$main' : wish);
    let name = this.names.claim(base);
    while (name !== own && this.taken.has(name)) name = this.names.claim(base);
    this.taken.add(name);
    return name;
  }

  of(token: Token): string {
    const { kind, text } = token;
    const meaning = this.module.meanings.get(token);
    if (kind !== 'name') return text;
    if (meaning === 'member') return NEW_KEYWORDS.test(text) ? `${text}_` : text;
    if (meaning === 'local') return this.locals.get(text) ?? text;
    return meaning ? (this.globals.get(meaning) ?? text) : modernName(text);
  }

  private freeLocal(name: string): string {
    const base = wishFor(name);
    const isFree = (wish: string): boolean =>
      !this.taken.has(wish) && !this.outside.has(wish) && !this.names.isReserved(wish);
    let wish = base;
    for (let count = 2; !isFree(wish); count++)
      wish = count < 100 ? `${base.replace(/_$/, '')}_${count}` : `local${count}`;
    this.taken.add(wish);
    return wish;
  }
}
