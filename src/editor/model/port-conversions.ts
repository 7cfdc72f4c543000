/** A typed port converts what passes it. Once its subgraph is ungrouped, a node has to. */
import type { Analysis } from '../../compiler/compile.ts';
import { conversion, isDataType } from '../../definition/conversion.ts';
import { isParameterLink, isWire, own, SUBGRAPH_OUTPUT, wireSource } from '../../graph/document.ts';
import type { DataType, GraphNode, Input, WireType } from '../../graph/document.ts';
import { wireFrom } from '../../graph/editing/edits.ts';
import type { PortStandIn } from '../../graph/editing/grouping.ts';
import { subgraphIdOf } from '../../graph/links.ts';
import type { Scope } from './scope.ts';
import { asType, naturalType } from './values.ts';

/** Each hands on its `value` as one type, just as a port of that type does. */
const CONVERTERS: Record<DataType, GraphNode & { port: string }> = {
  float: { type: 'number', label: 'As number', port: 'out' },
  color: { type: 'color', label: 'As colour', port: 'out' },
  vec2: { type: 'swizzle', label: 'As vec2', port: 'xy' },
  vec3: { type: 'swizzle', label: 'As vec3', port: 'xyz' },
  vec4: { type: 'swizzle', label: 'As vec4', port: 'xyzw', inputs: { w: 'w' } },
};

export function keepConversions(
  { doc, graph, compilerPath }: Scope,
  analysis: Analysis | undefined,
  id: string,
): PortStandIn {
  const instance = graph.nodes[id]!;
  const subgraph = doc.subgraphs![subgraphIdOf(instance)!]!;
  const exit = Object.values(subgraph.nodes).find(({ type }) => type === SUBGRAPH_OUTPUT);

  const typeOf = (input: Input, path: readonly string[]): WireType | undefined => {
    if (isWire(input)) {
      const { node, output } = wireSource(input);
      return own(analysis?.portTypes([...path, node]).outputs, output);
    }
    if (!isParameterLink(input)) return naturalType(input);
    const parameter = own(doc.parameters, input.parameter);
    return parameter?.type === 'setting' ? naturalType(parameter.value) : parameter?.type;
  };

  return (side, name, input, add) => {
    const wanted = own(subgraph[side], name)?.type;
    // Inner nodes have new ids by now, so an output's type is that of the wire as it was.
    const given =
      side === 'inputs'
        ? typeOf(input, compilerPath)
        : typeOf(own(exit?.inputs, name) ?? input, [...compilerPath, id]);
    if (!wanted || !given || !isDataType(wanted) || !conversion(given, wanted)) return input;
    // As a hex code, any other grey would be rounded or clipped.
    const isExact = typeof input === 'number' && (wanted !== 'color' || input === 0 || input === 1);
    if (isExact) return asType(input, wanted);
    const { port, inputs, ...node } = CONVERTERS[wanted];
    const converter = add({ ...node, inputs: { ...inputs, value: input }, collapsed: true });
    return wireFrom({ node: converter, port });
  };
}
