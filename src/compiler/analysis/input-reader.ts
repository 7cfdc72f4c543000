import { NodeFault } from '../../definition/node.ts';
import type { Library, NodeSpec } from '../../definition/node.ts';
import { literalDefault } from '../../definition/ports.ts';
import type { Default, InputPort, SettingInput, WiredInput } from '../../definition/ports.ts';
import { didYouMean } from '../../graph/diagnostic.ts';
import { isParameterLink, isWire, own, wireSource } from '../../graph/document.ts';
import type { GraphDocument, GraphNode, Input, Literal, Wire } from '../../graph/document.ts';
import type { FlatNode, Source } from './flat-node.ts';
import { link } from './flat-node.ts';
import { surrounding } from './internal-nodes.ts';
import { readSetting, readValue } from './literals.ts';
import { originIn } from './scope.ts';
import type { Argument, Site } from './scope.ts';

/** What reading an input may add to the flat graph. */
export interface NodeMaker {
  addPortNode(definition: NodeSpec, site: Site, port: string): FlatNode;
  addStandIn(node: GraphNode, site: Site, port: string): Site;
}

/** Turns what a file says about one input into a source or a setting. It throws NodeFaults. */
export class InputReader {
  constructor(
    private readonly doc: GraphDocument,
    private readonly library: Library,
    private readonly maker: NodeMaker,
  ) {}

  read(site: Site, name: string, port: InputPort): Argument | undefined {
    const input = own(site.node.inputs, name);
    const argument =
      input === undefined ? this.fallback(site, name, port) : this.given(site, input);
    if (!argument) return undefined;
    return port.read === 'setting'
      ? this.asSetting(argument, port)
      : this.asSource(argument, site, name, port);
  }

  private given(site: Site, input: Input): Argument | undefined {
    if (isWire(input)) return this.follow(site, input);
    if (!isParameterLink(input)) return { kind: 'literal', literal: input };

    const name = input.parameter;
    const parameter = own(this.doc.parameters, name);
    if (!parameter) {
      const hint = didYouMean(name, Object.keys(this.doc.parameters ?? {}));
      throw new NodeFault(
        `There is no parameter ${JSON.stringify(name)}.${hint}`,
        undefined,
        'unknown-parameter',
      );
    }
    const { type, value: literal } = parameter;
    if (type === 'setting') return { kind: 'literal', literal };
    readValue(literal, type);
    return { kind: 'parameter', type, name, literal };
  }

  private follow({ scope }: Site, input: Wire): Argument | undefined {
    const { node, output } = wireSource(input);
    const source = scope.sites.get(node);
    if (!source) {
      // Comparing with every id would make a large damaged file slow to check.
      const hint = scope.sites.size > 2000 ? '' : didYouMean(node, scope.sites.keys());
      throw new NodeFault(
        `The wire comes from ${JSON.stringify(node)}, but there is no such node.${hint}`,
        undefined,
        'dangling-wire',
      );
    }
    // An unknown type has been reported already; its one broken part stands for all its outputs.
    if (!source.definition) return source.parts[0] && link(source.parts[0]);
    if (own(source.definition.outputs, output)) return source.outputs.get(output);
    const names = Object.keys(source.definition.outputs);
    const hint = didYouMean(output, names) || ` Its outputs are: ${names.join(', ') || 'none'}.`;
    throw new NodeFault(
      `The wire comes from ${JSON.stringify(node)}, which has no output ${JSON.stringify(output)}.${hint}`,
      undefined,
      'unknown-port',
    );
  }

  private fallback(site: Site, name: string, port: InputPort): Argument | undefined {
    const literal = literalDefault(port);
    if (literal !== undefined) return { kind: 'literal', literal };
    const fallback = port.default as Exclude<Default, Literal> | undefined;
    if (!fallback) return undefined;
    if ('reads' in fallback)
      return link(this.maker.addPortNode(surrounding(fallback.reads), site, name));
    if (!this.library.nodes.has(fallback.node))
      throw new Error(`The default of ${site.node.type}.${name} is an unknown node.`);
    const standIn = this.maker.addStandIn(
      { type: fallback.node, inputs: fallback.inputs },
      site,
      name,
    );
    return standIn.outputs.get(fallback.output ?? 'out');
  }

  private asSetting(argument: Argument, port: SettingInput): Argument {
    if (argument.kind === 'link' || argument.kind === 'parameter') {
      const what =
        argument.kind === 'link' ? 'a wire' : 'a parameter that is not of type "setting"';
      throw new NodeFault(
        `This is a setting, fixed when compiling, so it cannot take ${what}.`,
        undefined,
        'type-mismatch',
      );
    }
    return { kind: 'literal', literal: readSetting(argument.literal, port.control, this.doc) };
  }

  private asSource(argument: Argument, site: Site, name: string, port: WiredInput): Source {
    if (argument.kind !== 'literal') return argument;
    const { literal } = argument;
    const origin = site.origin === undefined ? undefined : originIn(site.origin, name);
    return {
      kind: 'constant',
      ...readValue(literal, port.type),
      literal,
      name: `${site.name} ${name}`,
      origin,
    };
  }
}
