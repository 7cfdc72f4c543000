import type { NodeSpec } from '../../definition/node.ts';
import type { Graph, GraphNode, Literal } from '../../graph/document.ts';
import type { FlatNode, Source } from './flat-node.ts';

/** What an input is given, before it is known whether a wire or a setting is wanted. */
export type Argument = Source | { kind: 'literal'; literal: Literal };

/** One use of one graph: the document's own, or that of a subgraph or compound node. */
export interface Scope {
  graph: Graph;
  sites: Map<string, Site>;
  /** The node whose graph this is. */
  owner?: Site;
  /** Names the graph, if the user can edit it. */
  origin?: string;
}

/** A node as the user sees it, and what it became. */
export interface Site extends Pick<FlatNode, 'path' | 'name' | 'label' | 'origin'> {
  scope: Scope;
  node: GraphNode;
  /** Missing for an unknown type. */
  definition?: NodeSpec;
  /** The one flat node that it became, unless it has a graph or is bypassed. */
  flat?: FlatNode;
  /** The flat nodes that a fault here breaks. */
  parts: FlatNode[];
  inputs: Map<string, Argument>;
  outputs: Map<string, Argument>;
  inner?: Scope;
}

export function siteAt(root: Scope, path: readonly string[]): Site | undefined {
  let site: Site | undefined;
  let scope: Scope | undefined = root;
  for (const id of path) {
    site = scope?.sites.get(id);
    scope = site?.inner;
  }
  return site;
}

/** The origin of a node in a graph, or of an input of a node. */
export function originIn(outer: string, name: string): string {
  return `${outer}\n${name}`;
}

/** The brackets keep it apart from the node's inputs. */
export function tunableOrigin(node: string, name: string): string {
  return originIn(node, `(${name})`);
}
