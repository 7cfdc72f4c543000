import { definitionOf } from '../../definition/lookup.ts';
import { NodeFault } from '../../definition/node.ts';
import type { Library, NodeSpec } from '../../definition/node.ts';
import type { PortType } from '../../definition/ports.ts';
import { didYouMean } from '../../graph/diagnostic.ts';
import type { Diagnostic } from '../../graph/diagnostic.ts';
import {
  isWire,
  own,
  SUBGRAPH_INPUT,
  SUBGRAPH_OUTPUT,
  SUBGRAPH_PREFIX,
  wireSource,
} from '../../graph/document.ts';
import type { Graph, GraphDocument, GraphNode, Literal } from '../../graph/document.ts';
import { bypassedInput } from './bypass.ts';
import { flatNode, link } from './flat-node.ts';
import type { FlatNode, Link, Source } from './flat-node.ts';
import { InputReader } from './input-reader.ts';
import type { NodeMaker } from './input-reader.ts';
import { FEEDBACK_INPUT, passThrough, withFeedbackInput } from './internal-nodes.ts';
import { repeatGraph } from './repeat.ts';
import { originIn } from './scope.ts';
import type { Scope, Site } from './scope.ts';

export const MAX_NODES = 20_000;
export const MAX_SUBGRAPH_DEPTH = 32;

export interface FlatGraph {
  root: Scope;
  nodes: FlatNode[];
  /** False when a limit stopped the work, and `nodes` cannot be trusted. */
  isComplete: boolean;
}

function portType(type: PortType): PortType {
  return type === 'T' ? 'any' : type;
}

/** The id of the node that gives a graph's first output. It takes the name of the graph's owner. */
function resultOf(graph: Graph): string | undefined {
  const outputs = Object.values(graph.nodes).find(({ type }) => type === SUBGRAPH_OUTPUT);
  const first = Object.values(outputs?.inputs ?? {}).find(isWire);
  return first && wireSource(first).node;
}

class Flattener implements NodeMaker {
  readonly nodes: FlatNode[] = [];
  /** Sites whose inputs are yet to be read. Reading one can add more. */
  private readonly queue: Site[] = [];
  private readonly reader: InputReader;
  private counted = 0;

  constructor(
    private readonly doc: GraphDocument,
    private readonly library: Library,
    private readonly diagnostics: Diagnostic[],
  ) {
    this.reader = new InputReader(doc, library, this);
  }

  run(): FlatGraph {
    const root = this.open(this.doc, undefined, '');
    for (const site of this.queue) {
      if (this.counted > MAX_NODES) {
        const message = `The graph has more than ${MAX_NODES} nodes, counting those inside subgraphs.`;
        this.diagnostics.push({ severity: 'error', code: 'too-large', message });
        return { root, nodes: [], isComplete: false };
      }
      this.connect(site);
    }
    return { root, nodes: this.nodes, isComplete: true };
  }

  addPortNode(definition: NodeSpec, site: Site, port: string): FlatNode {
    const name = port === 'out' ? site.name : `${site.name} ${port}`;
    const node = flatNode(definition, { path: site.path, port, name, label: site.label });
    this.nodes.push(node);
    return node;
  }

  addStandIn(node: GraphNode, site: Site, port: string): Site {
    const scope: Scope = { graph: { nodes: {} }, sites: new Map() };
    const place = {
      path: [...site.path, `(${port})`],
      name: port,
      label: this.titleOf(node),
    };
    return this.place(node, scope, place);
  }

  private open(graph: Graph, owner: Site | undefined, origin: string | undefined): Scope {
    const scope: Scope = { graph, owner, origin, sites: new Map() };
    const result = owner && resultOf(graph);
    for (const [id, node] of Object.entries(graph.nodes)) {
      const name = node.label?.trim() || id;
      const label = node.label?.trim() || this.titleOf(node);
      const site = this.place(node, scope, {
        path: [...(owner?.path ?? []), id],
        name: !owner ? name : id === result ? owner.name : `${owner.name} ${name}`,
        label: owner ? `${owner.label}, ${label}` : label,
        origin: origin === undefined ? undefined : originIn(origin, id),
      });
      scope.sites.set(id, site);
      if (node.type !== SUBGRAPH_INPUT && node.type !== SUBGRAPH_OUTPUT) this.counted++;
    }
    return scope;
  }

  private titleOf(node: GraphNode): string {
    return definitionOf(node, this.doc, this.library)?.title ?? node.type;
  }

  /** Makes a site's outputs, so that wires can refer to them before its inputs are read. */
  private place(
    node: GraphNode,
    scope: Scope,
    { path, name, label, origin }: Pick<Site, 'path' | 'name' | 'label' | 'origin'>,
  ): Site {
    const definition = definitionOf(node, this.doc, this.library, scope.owner?.definition);
    const site: Site = {
      path,
      name,
      label,
      origin,
      scope,
      node,
      definition,
      parts: [],
      inputs: new Map(),
      outputs: new Map(),
    };
    this.queue.push(site);

    if (!definition) {
      site.parts.push(this.addPortNode(passThrough('any'), site, 'out'));
    } else if (node.type === SUBGRAPH_INPUT) {
      site.outputs = scope.owner?.inputs ?? site.outputs;
    } else if (node.type === SUBGRAPH_OUTPUT) {
      site.parts = scope.owner?.parts ?? [];
    } else if (
      definition.graph ||
      definition.role === 'repeat' ||
      (node.bypass && definition.role !== 'output')
    ) {
      for (const [name, { type }] of Object.entries(definition.outputs)) {
        const part = this.addPortNode(
          passThrough(node.bypass ? 'any' : portType(type)),
          site,
          name,
        );
        site.parts.push(part);
        site.outputs.set(name, link(part));
      }
    } else {
      const flat = flatNode(definition.feedback ? withFeedbackInput(definition) : definition, site);
      this.nodes.push(flat);
      site.flat = flat;
      site.parts.push(flat);
      for (const name of Object.keys(definition.outputs)) site.outputs.set(name, link(flat, name));
    }
    return site;
  }

  private connect(site: Site): void {
    const { definition, node } = site;
    if (!definition) return this.fail(site, this.unknownType(node.type));
    if (definition.fault && !node.bypass) return this.fail(site, definition.fault);
    for (const warning of definition.warnings ?? [])
      this.diagnostics.push({ severity: 'warning', path: site.path, ...warning });
    const isSound = this.readInputs(site, definition);

    if (site.flat) this.fill(site.flat, site, definition);
    else if (node.type === SUBGRAPH_OUTPUT) this.handOn(site, site.scope.owner, (name) => name);
    else if (node.type === SUBGRAPH_INPUT || !isSound) return;
    else if (node.bypass)
      this.handOn(site, site, (name) =>
        bypassedInput(node, definition, definition.outputs[name]?.type ?? 'any'),
      );
    else this.attempt(site, undefined, () => this.expand(site, definition));
  }

  private readInputs(site: Site, definition: NodeSpec): boolean {
    const before = this.diagnostics.length;
    for (const name of Object.keys(site.node.inputs ?? {})) {
      if (own(definition.inputs, name)) continue;
      if (definition.specialize) {
        this.noteLostInput(site, name);
        continue;
      }
      const names = Object.keys(definition.inputs);
      const hint = didYouMean(name, names) || ` Its inputs are: ${names.join(', ') || 'none'}.`;
      this.fail(
        site,
        new NodeFault(
          `${definition.title} has no input ${JSON.stringify(name)}.${hint}`,
          name,
          'unknown-port',
        ),
      );
    }
    for (const [name, port] of Object.entries(definition.inputs)) {
      this.attempt(site, name, () => {
        const argument = this.reader.read(site, name, port);
        if (argument) site.inputs.set(name, argument);
        else if (port.read === 'setting' || !port.optional)
          throw new NodeFault(
            'Nothing is wired to this input, and it has no default.',
            name,
            'missing-input',
          );
      });
    }
    return this.diagnostics.length === before;
  }

  /** An input that has gone from a node's text waits, with its wire, for its name to return. */
  private noteLostInput({ node, path }: Site, port: string): void {
    if (!isWire(own(node.inputs, port))) return;
    const message = `The code has no input ${JSON.stringify(port)} now, so its wire does nothing.`;
    this.diagnostics.push({ severity: 'warning', code: 'unknown-port', message, path, port });
  }

  private settingsOf(site: Site): Record<string, Literal> {
    const settings: Record<string, Literal> = {};
    for (const [name, argument] of site.inputs)
      if (argument.kind === 'literal') settings[name] = argument.literal;
    return settings;
  }

  private fill(flat: FlatNode, site: Site, definition: NodeSpec): void {
    flat.settings = this.settingsOf(site);
    for (const [name, argument] of site.inputs)
      if (argument.kind !== 'literal') flat.inputs.set(name, argument);
    if (definition.feedback) flat.inputs.set(FEEDBACK_INPUT, link(flat, definition.feedback));
  }

  /** Feeds each output of `to` from an input of `from`. */
  private handOn(
    from: Site,
    to: Site | undefined,
    inputFor: (output: string) => string | undefined,
  ): void {
    for (const [name, output] of to?.outputs ?? []) {
      const input = inputFor(name);
      const source =
        input === undefined ? undefined : (from.inputs.get(input) as Source | undefined);
      if (source) (output as Link).node.inputs.set('value', source);
    }
  }

  private expand(site: Site, definition: NodeSpec): void {
    const { type } = site.node;
    for (let outer = site.scope.owner; outer; outer = outer.scope.owner) {
      if (outer.node.type === type && type.startsWith(SUBGRAPH_PREFIX))
        throw new NodeFault(
          `The subgraph ${JSON.stringify(definition.title)} contains itself.`,
          undefined,
          'recursive-subgraph',
        );
    }
    if (site.path.length > MAX_SUBGRAPH_DEPTH)
      throw new NodeFault(
        `Subgraphs are nested more than ${MAX_SUBGRAPH_DEPTH} deep.`,
        undefined,
        'too-deep',
      );

    const settings = this.settingsOf(site);
    const graph = definition.graph?.(settings) ?? repeatGraph(definition, settings, this.doc);
    // What comes in passes a port of the declared type, so that a mismatch is reported out here.
    for (const [name, argument] of site.inputs) {
      const port = definition.inputs[name];
      if (argument.kind === 'literal' || !port || port.read === 'setting') continue;
      if (
        argument.kind !== 'link' &&
        (port.type === argument.type || portType(port.type) === 'any')
      )
        continue;
      const entry = this.addPortNode(passThrough(port.type), site, name);
      entry.inputs.set('value', argument);
      site.inputs.set(name, link(entry));
    }
    site.inner = this.open(graph, site, type.startsWith(SUBGRAPH_PREFIX) ? type : undefined);
  }

  private unknownType(type: string): NodeFault {
    const isBoundary = type === SUBGRAPH_INPUT || type === SUBGRAPH_OUTPUT;
    const known = [
      ...this.library.nodes.keys(),
      ...Object.keys(this.doc.subgraphs ?? {}).map((id) => SUBGRAPH_PREFIX + id),
    ];
    const message = isBoundary
      ? `A ${type} node belongs inside a subgraph.`
      : `There is no node type ${JSON.stringify(type)}.${didYouMean(type, known)}`;
    return new NodeFault(message, undefined, 'unknown-type');
  }

  private attempt(site: Site, port: string | undefined, work: () => void): void {
    try {
      work();
    } catch (fault) {
      if (!(fault instanceof NodeFault)) throw fault;
      this.fail(site, fault, port);
    }
  }

  private fail(site: Site, { code, message, port, line }: NodeFault, fallbackPort?: string): void {
    for (const part of site.parts) part.broken = true;
    this.diagnostics.push({
      severity: 'error',
      code,
      message,
      path: site.path,
      port: port ?? fallbackPort,
      ...(line && { line }),
    });
  }
}

export function flatten(
  doc: GraphDocument,
  library: Library,
  diagnostics: Diagnostic[],
): FlatGraph {
  return new Flattener(doc, library, diagnostics).run();
}
