import { portLabel } from '../../definition/ports.ts';
import { own } from '../../graph/document.ts';
import { definitionIn } from '../model/node-shape.ts';
import { locate, titleOf } from '../model/scope.ts';
import { editor } from '../state/editor.svelte.ts';

/** What the user calls the node at a path of the compiler's, and one of its ports. */
export function nodeName(path: readonly string[], port?: string): string {
  const { scope, node: id = '' } = locate(editor.doc, editor.scope.library, path);
  const [node, definition] = [own(scope.graph.nodes, id), definitionIn(scope, id)];
  const name = [...scope.titles, node ? titleOf(node, definition) : id].join(' › ');
  if (port === undefined || port === 'out') return name;
  return `${name} · ${portLabel(port, own(definition?.outputs, port) ?? own(definition?.inputs, port) ?? {})}`;
}
