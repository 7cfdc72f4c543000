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
  readonly declarations: Declaration[] = [];
  private readonly byName = new Map<string, Declaration>();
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
      const asFunction = { ...declaration, text: text.replace(/^void main\(\)/m, signature) };
      entryName = this.place(asFunction, renamed, used, entry.name);
    }
    return entryName;
  }

  /** All that `code` needs, each after what it needs itself. */
  neededBy(code: string): Declaration[] {
    const needed = identifiersIn(code);
    // A Set's iterator also visits what is added on the way.
    for (const name of needed) {
      for (const inner of identifiersIn(this.byName.get(name)?.text ?? '')) needed.add(inner);
    }
    return this.declarations.filter(({ names }) => names.some((name) => needed.has(name)));
  }

  /** Numbers its names until they are free, or belong to an equal declaration. */
  private place(
    declaration: Declaration,
    renamed: Map<string, string>,
    used: ReadonlySet<string>,
    wish?: string,
  ): string {
    const originals = declaration.names;
    const wishes = wish ? [wish] : originals;
    for (let count = 1; ; count++) {
      const names = wishes.map((name) =>
        count === 1 ? name : `${name.replace(/_$/, '')}_${count}`,
      );
      if (
        names.some(
          (name, index) => this.taken.has(name) || (name !== originals[index] && used.has(name)),
        )
      )
        continue;
      names.forEach((name, index) => renamed.set(originals[index] as string, name));
      const placed = {
        ...declaration,
        name: names[0] ?? '',
        names,
        text: substitute(declaration.text, renamed),
      };
      if (this.byName.get(placed.name)?.text === placed.text) return placed.name;
      if (names.some((name) => this.byName.has(name))) continue;
      this.declarations.push(placed);
      for (const name of names) this.byName.set(name, placed);
      return placed.name;
    }
  }
}
