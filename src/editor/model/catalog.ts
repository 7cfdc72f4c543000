/** Everything that can be added to a graph. */
import { subgraphDefinition } from '../../definition/lookup.ts';
import type { NodeDefinition } from '../../definition/node.ts';
import { adoptResources } from '../../graph/editing/clipboard.ts';
import { own } from '../../graph/document.ts';
import type { GraphDocument, GraphNode, Subgraph } from '../../graph/document.ts';
import { subgraphIdOf, subgraphsUsedBy } from '../../graph/links.ts';
import type { Searchable } from '../ui/search.ts';
import { categoryColor, categoryTitle, compareCategories } from './categories.ts';
import { wordsMeaning } from './everyday-words.ts';
import type { Scope } from './scope.ts';

export interface Entry extends Searchable {
  key: string;
  /** The heading that it is listed under. */
  hint: string;
  help: string;
  color: string;
  definition: NodeDefinition;
  /** Its key in the document's subgraphs, or in the personal library. */
  subgraph?: string;
  kept?: string;
  /** Makes the node, and adds what that needs to a draft of the document. */
  create(doc: GraphDocument): GraphNode;
}

function entryFor(definition: NodeDefinition): Entry {
  const { id, title, help, category, keywords = [] } = definition;
  return {
    key: id,
    title,
    help,
    hint: categoryTitle(category),
    keywords: [...keywords, id],
    meantBy: wordsMeaning(id),
    color: categoryColor(category),
    definition,
    create: () => ({
      type: id,
      ...(definition.startsWith && { inputs: { ...definition.startsWith } }),
    }),
  };
}

/** A kept fragment holds one instance of its subgraph. */
function keptEntry(name: string, fragment: GraphDocument): Entry[] {
  const id = Object.values(fragment.nodes).map(subgraphIdOf)[0] ?? '';
  const subgraph = own(fragment.subgraphs, id);
  if (!subgraph) return [];
  const create = (doc: GraphDocument): GraphNode =>
    Object.values(adoptResources(doc, fragment).nodes)[0]!;
  const text = { hint: 'My library', help: 'A subgraph that is kept in this browser.' };
  return [
    {
      ...entryFor(subgraphDefinition(id, subgraph)),
      ...text,
      key: `kept:${name}`,
      kept: name,
      create,
    },
  ];
}

/** The document's subgraphs, but for those that would come to contain themselves. */
export function usableSubgraphs({ doc, subgraph: open }: Scope): [string, Subgraph][] {
  return Object.entries(doc.subgraphs ?? {}).filter(
    ([id, subgraph]) =>
      open === undefined || (id !== open && !subgraphsUsedBy(subgraph, doc).has(open)),
  );
}

export function catalogFor(scope: Scope, kept: ReadonlyMap<string, GraphDocument>): Entry[] {
  const { library, path } = scope;
  const subgraphs = usableSubgraphs(scope).map(([id, subgraph]) => ({
    ...entryFor(subgraphDefinition(id, subgraph)),
    subgraph: id,
  }));
  const builtIn = [...library.nodes.values()]
    .filter(({ role }) => role !== 'output' || path.length === 0)
    .sort((a, b) => compareCategories(a.category, b.category) || a.title.localeCompare(b.title));
  return [
    ...subgraphs,
    ...[...kept].flatMap((entry) => keptEntry(...entry)),
    ...builtIn.map(entryFor),
  ];
}
