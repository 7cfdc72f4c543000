import { declarationsOf, identifiersIn, mapIdentifiers, substitute } from './declarations.ts';
import type { Declaration } from './declarations.ts';

export interface HostNames {
  /** Macros, and names that we write into the code. No identifier may keep one, in any scope. */
  reserved: Iterable<string>;
  /** The host's own globals. Locals may hide them. */
  taken?: Iterable<string>;
}

export interface Part {
  /** The name wished for `main`, and its parameters. */
  entry?: { name: string; parameters: string };
  /** Expressions to stand in for uniforms, whose declarations are then dropped, or for built-ins. */
  replacements?: ReadonlyMap<string, string>;
}

/**
 * Several shaders as one source, inside a host's names. Equal declarations are kept once. A name
 * changes in all scopes alike, so what it refers to at each place stays the same.
 */
export class MergedSource {
  readonly declarations = new Map<string, Declaration>();
  private readonly reserved: ReadonlySet<string>;
  private readonly taken: ReadonlySet<string>;

  constructor({ reserved, taken = [] }: HostNames) {
    this.reserved = new Set(reserved);
    this.taken = new Set(taken);
  }

  /** Gives the name that `main` got. */
  add(source: string, { entry, replacements = new Map() }: Part = {}): string {
    const freed = mapIdentifiers(source, (name) =>
      this.reserved.has(name) && !replacements.has(name) ? `${name}_` : name,
    );
    const used = identifiersIn(freed);
    const renamed = new Map(replacements);
    let entryName = 'main';
    for (const declaration of declarationsOf(freed)) {
      const { name, kind, text } = declaration;
      if (kind === 'interface' && replacements.has(name)) continue;
      if (name !== 'main' || !entry) {
        this.place(declaration, renamed, used);
        continue;
      }
      const signature = `void main(${entry.parameters})`;
      const asFunction = { name, kind, text: text.replace(/^void main\(\)/m, signature) };
      entryName = this.place(asFunction, renamed, used, entry.name);
    }
    return entryName;
  }

  /** All that `code` needs, each after what it needs itself. */
  neededBy(code: string): Declaration[] {
    const needed = identifiersIn(code);
    // A Set's iterator also visits what is added on the way.
    for (const name of needed) {
      for (const inner of identifiersIn(this.declarations.get(name)?.text ?? '')) needed.add(inner);
    }
    return [...this.declarations.values()].filter(({ name }) => needed.has(name));
  }

  private place(
    { name: original, kind, text: written }: Declaration,
    renamed: Map<string, string>,
    used: ReadonlySet<string>,
    wish = original,
  ): string {
    for (let count = 1; ; count++) {
      const name = count === 1 ? wish : `${wish.replace(/_$/, '')}_${count}`;
      if (this.taken.has(name) || (name !== original && used.has(name))) continue;
      const text = substitute(written, renamed.set(original, name));
      const other = this.declarations.get(name);
      if (!other) this.declarations.set(name, { name, kind, text });
      if (!other || other.text === text) return name;
    }
  }
}
