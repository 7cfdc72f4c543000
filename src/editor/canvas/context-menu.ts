import type { Point } from '../../graph/document.ts';
import { searchNodes, searchNodesForWire } from '../actions/adding.ts';
import { menuOf } from '../actions/commands.ts';
import type { CommandId } from '../actions/commands.ts';
import { inputMenu, inputState } from '../actions/inputs.ts';
import { addReroute } from '../actions/wires.ts';
import { wireId } from '../model/diagram.ts';
import { countOf } from '../model/selection.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { board } from '../state/board.svelte.ts';
import type { MenuSections } from '../ui/menu.ts';

const FOR_SELECTION: CommandId[][] = [
  ['enter', 'rename', 'connect'],
  ['showOutput', 'bypass', 'collapse', 'thumbnail'],
  ['cut', 'copy', 'duplicate'],
  ['group', 'ungroup', 'keep', 'frame', 'unframe'],
  ['dissolve', 'delete'],
];

function sectionsFor(at: Point, input: string | undefined): MenuSections {
  const item = board.diagram.nodes.get(editor.activeNode ?? '');
  if (item && input !== undefined) return inputMenu(item, inputState(item, input));
  const wire = editor.selection.wire && board.diagram.wires.get(wireId(editor.selection.wire));
  if (!wire)
    return menuOf(FOR_SELECTION, at).map((items) => items.filter(({ disabled }) => !disabled));
  const additions = [
    { title: 'Insert node…', run: () => searchNodesForWire(wire, at) },
    { title: 'Add reroute point', run: () => addReroute(wire, at) },
  ];
  return [additions, ...menuOf([['delete']])];
}

/** The menu for the selection, or for one input of the selected node. With neither, the search. */
export function openContextMenu(at: Point, input?: string): void {
  if (countOf(editor.selection) === 0) return searchNodes(at);
  overlays.menu = {
    anchor: camera.toWindow(at),
    label: 'Actions',
    sections: sectionsFor(at, input),
  };
}
