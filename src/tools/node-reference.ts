/** The text of docs/nodes.md. */
import type { NodeDefinition } from '../definition/node.ts';
import { portLabel, SURROUNDINGS } from '../definition/ports.ts';
import type { InputPort, PortText, SettingControl } from '../definition/ports.ts';
import { library } from '../library/library.ts';

const INTRODUCTION = `# Nodes

\`npm run docs:nodes\` writes this page from the definitions in \`nodes/\`. Edit those, not this.

- The names in \`code\` are those of the graph file.
- \`T\` is a float, vec2, vec3, vec4 or color: the widest that arrives at any \`T\` input of the node.
- A _field_ is read at points that the node chooses, a _texture_ is drawn in a pass of its own first,
  and a _delayed_ input is read a frame late. A _setting_ is fixed when compiling, and takes no wire.
- A range is that of the slider. Typed and wired values may go beyond it, except in a setting.
- A _point_ is centred and one unit high, so circles stay round. A _uv_ runs from 0 to 1 both ways.
- Coordinate nodes work both ways. Wire a picture to \`source\`, and it is moved without a pass. Or wire
  their \`point\` output to the \`point\` input of a noise, pattern, shape or other coordinate node.`;

const LONGEST_DEFAULT = 60;

const plain = (text: string): string => text.replace(/[\\`*_<>[\]|]/g, '\\$&');
const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;
const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
const link = ({ id, title }: NodeDefinition): string => `[${plain(title)}](#${id})`;

function table(head: readonly string[], rows: readonly string[][]): string[] {
  return rows.length > 0 ? [[head, head.map(() => '---'), ...rows].map(row).join('\n')] : [];
}

function defaultOf(port: InputPort): string {
  const fallback = port.default;
  if (fallback === undefined) return 'optional' in port && port.optional ? 'none' : 'must be wired';
  if (typeof fallback === 'object' && 'reads' in fallback)
    return SURROUNDINGS[fallback.reads].label;
  if (typeof fallback === 'object' && 'node' in fallback)
    return link(library.nodes.get(fallback.node)!);
  const text = JSON.stringify(fallback).replaceAll(',', typeof fallback === 'string' ? ',' : ', ');
  return code(text.length > LONGEST_DEFAULT ? `${text.slice(0, LONGEST_DEFAULT)}…` : text);
}

function rangeOf(limits: InputPort | SettingControl): string {
  if ('control' in limits) return rangeOf(limits.control);
  if ('options' in limits) return limits.options.map(code).join(', ');
  return 'min' in limits && limits.min !== undefined ? `${limits.min} to ${limits.max}` : '';
}

function typeOf(port: InputPort): string {
  if (port.read === 'setting') return `${port.control.kind} setting`;
  return port.read === 'value' ? port.type : `${port.type}, ${port.read}`;
}

/** With its label, where that is not just its name in words. */
function nameOf(name: string, port: PortText): string {
  const isRenamed = portLabel(name, port).toLowerCase() !== portLabel(name, {}).toLowerCase();
  return isRenamed ? `${code(name)} (${plain(portLabel(name, port))})` : code(name);
}

function startOf({ startsWith = {} }: NodeDefinition): string[] {
  const values = Object.entries(startsWith).map(
    ([name, value]) => `${code(name)} ${code(JSON.stringify(value))}`,
  );
  return values.length > 0 ? [`Added in the editor, it starts with ${values.join(', ')}.`] : [];
}

function entryFor(node: NodeDefinition): string[] {
  const help = (port: PortText): string => plain(port.help ?? '');
  return [
    `### <a id="${node.id}"></a>${plain(node.title)}`,
    `${code(node.id)} · ${plain(node.help)}${node.graph ? ' It is a graph of other nodes.' : ''}`,
    ...startOf(node),
    `Also found under: ${plain(node.keywords?.join(', ') ?? '')}.`,
    ...table(
      ['input', 'type', 'default', 'range', 'notes'],
      Object.entries(node.inputs).map(([name, port]) => [
        nameOf(name, port),
        typeOf(port),
        defaultOf(port),
        rangeOf(port),
        help(port),
      ]),
    ),
    ...table(
      ['output', 'type', 'notes'],
      Object.entries(node.outputs).map(([name, port]) => [
        nameOf(name, port),
        port.type,
        help(port),
      ]),
    ),
  ];
}

export function nodeReference(): string {
  const nodes = [...library.nodes.values()].sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const categories = [...new Set(nodes.map(({ category }) => category))].sort();
  const within = (name: string): NodeDefinition[] =>
    nodes.filter(({ category }) => category === name);
  const paragraphs = [
    INTRODUCTION,
    `There are ${nodes.length} nodes.`,
    ...table(
      ['category', 'nodes'],
      categories.map((name) => [name, within(name).map(link).join(', ')]),
    ),
    ...categories.flatMap((name) => [
      `## ${code(`nodes/${name}`)}`,
      ...within(name).flatMap(entryFor),
    ]),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
