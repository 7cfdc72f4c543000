/** Every command once. Shortcuts, menus, the command palette and the shortcut sheet all read this. */
import type { Point } from '../../graph/document.ts';
import { frameOf } from '../../graph/editing/edits.ts';
import { session } from '../files/session.svelte.ts';
import { countOf } from '../model/selection.ts';
import { camera } from '../state/camera.svelte.ts';
import { editor } from '../state/editor.svelte.ts';
import { overlays } from '../state/overlays.svelte.ts';
import { preferences } from '../state/preferences.ts';
import type { Remembered } from '../state/remembered.svelte.ts';
import { board } from '../state/board.svelte.ts';
import type { MenuItem, MenuSections } from '../ui/menu.ts';
import { VIEWPORT } from '../viewport/commands.ts';
import { chooseSocket, searchNodes } from './adding.ts';
import * as arrange from './arranging.ts';
import { useClipboard } from './clipboard.ts';
import type { Command } from './command.ts';
import * as go from './navigation.ts';
import { groupable, groupSelection, instanceOf, keepInLibrary, ungroup } from './subgraphs.ts';

const ZOOM_STEP = 1.25;
const hasNodes = (): boolean => editor.selection.nodes.size > 0;
const hasAny = (): boolean => countOf(editor.selection) > 0;
const hasItems = (): boolean => hasAny() && !editor.selection.wire;
const activeSubgraph = (): string | undefined =>
  instanceOf(editor.activeNode) ?? (groupable().length === 0 ? editor.scope.subgraph : undefined);
const show = (dialog: typeof overlays.dialog) => (): unknown => (overlays.dialog = dialog);

function flag(name: arrange.Flag, title: string, key: string, ...keywords: string[]): Command {
  const checked = (): boolean => arrange.allHave(name);
  return {
    title,
    keys: [key],
    keywords,
    enabled: hasNodes,
    checked,
    run: () => arrange.toggleFlag(name),
  };
}

function option<T>(title: string, preference: Remembered<T>, value: T): Command {
  return {
    title,
    checked: () => preference.value === value,
    run: () => (preference.value = value),
  };
}

function toggle(title: string, preference: Remembered<boolean>, key: string): Command {
  return {
    title,
    keys: [key],
    checked: () => preference.value,
    run: () => (preference.value = !preference.value),
  };
}

const FILE = {
  new: { title: 'New graph', keys: ['Alt+N'], keywords: ['blank'], run: () => session.openBlank() },
  start: {
    title: 'Templates and recent…',
    keys: ['Alt+O'],
    keywords: ['gallery'],
    run: show('start'),
  },
  open: { title: 'Open…', keys: ['Mod+O'], whileTyping: true, run: () => session.openFile() },
  save: { title: 'Save', keys: ['Mod+S'], whileTyping: true, run: () => session.save() },
  download: {
    title: 'Download a copy',
    keys: ['Mod+Shift+S'],
    whileTyping: true,
    run: () => session.download(),
  },
  versions: {
    title: 'Earlier versions…',
    keywords: ['history', 'snapshot'],
    run: show('versions'),
  },
  export: {
    title: 'Export…',
    keys: ['Mod+E'],
    whileTyping: true,
    keywords: ['glsl', 'png'],
    run: show('export'),
  },
} satisfies Record<string, Command>;

const EDIT = {
  undo: {
    title: 'Undo',
    keys: ['Mod+Z'],
    repeats: true,
    enabled: () => !!editor.undoLabel,
    run: () => editor.undo(),
  },
  redo: {
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    repeats: true,
    enabled: () => !!editor.redoLabel,
    run: () => editor.redo(),
  },
  cut: {
    title: 'Cut',
    keys: ['Mod+X'],
    native: true,
    enabled: hasItems,
    run: () => useClipboard('cut'),
  },
  copy: {
    title: 'Copy',
    keys: ['Mod+C'],
    native: true,
    enabled: hasItems,
    run: () => useClipboard('copy'),
  },
  paste: { title: 'Paste', keys: ['Mod+V'], native: true, run: (at) => useClipboard('paste', at) },
  duplicate: {
    title: 'Duplicate',
    keys: ['Mod+D', 'Shift+D'],
    enabled: hasItems,
    run: arrange.duplicateSelection,
  },
  delete: {
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    keywords: ['remove'],
    enabled: hasAny,
    run: () => arrange.deleteSelection(),
  },
  dissolve: {
    title: 'Delete and reconnect',
    keys: ['Mod+Delete', 'Mod+Backspace'],
    keywords: ['dissolve'],
    enabled: hasNodes,
    run: arrange.deleteAndReconnect,
  },
  selectAll: { title: 'Select all', keys: ['Mod+A'], run: arrange.selectAll },
  deselect: { title: 'Deselect, or leave subgraph', keys: ['Escape'], run: go.deselectOrLeave },
} satisfies Record<string, Command>;

const NODES = {
  add: { title: 'Add node…', keys: ['Space', 'Shift+A'], run: searchNodes },
  connect: {
    title: 'Connect…',
    keys: ['C'],
    keywords: ['wire'],
    enabled: () => editor.activeNode !== undefined,
    run: () => chooseSocket(editor.activeNode!),
  },
  rename: {
    title: 'Rename',
    keys: ['F2'],
    enabled: () => !!arrange.renamable(),
    run: arrange.startRenaming,
  },
  bypass: flag('bypass', 'Bypass', 'B', 'mute', 'disable'),
  collapse: flag('collapsed', 'Collapse', 'H', 'hide', 'fold'),
  thumbnail: flag('thumbnail', 'Thumbnail', 'T', 'preview'),
  frame: {
    title: 'Put in a frame',
    keys: ['Shift+F'],
    enabled: hasNodes,
    run: arrange.frameSelection,
  },
  unframe: {
    title: 'Take out of frame',
    keys: ['Alt+P'],
    enabled: () =>
      [...editor.selection.nodes].some((id) => frameOf(editor.scope.graph, id) !== undefined),
    run: arrange.unframeSelection,
  },
  note: { title: 'Add note', keys: ['N'], keywords: ['comment'], run: arrange.addNoteAt },
  tidy: { title: 'Tidy', keys: ['L'], keywords: ['layout', 'arrange'], run: arrange.tidy },
} satisfies Record<string, Command>;

const SUBGRAPHS = {
  group: {
    title: 'Group',
    keys: ['Mod+G'],
    enabled: () => groupable().length > 0,
    run: groupSelection,
  },
  ungroup: {
    title: 'Ungroup',
    keys: ['Mod+Shift+G'],
    enabled: () => instanceOf(editor.activeNode) !== undefined,
    run: () => ungroup(editor.activeNode!),
  },
  enter: {
    title: 'Open subgraph',
    keys: ['Enter'],
    enabled: () => go.canEnter(editor.activeNode),
    run: () => go.enter(editor.activeNode!),
  },
  keep: {
    title: 'Keep in my library',
    enabled: () => activeSubgraph() !== undefined,
    run: () => keepInLibrary(activeSubgraph()!),
  },
} satisfies Record<string, Command>;

const VIEW = {
  commands: {
    title: 'Commands…',
    keys: ['Mod+K'],
    whileTyping: true,
    run: (): void => searchCommands(),
  },
  find: { title: 'Find in graph…', keys: ['Mod+F'], run: go.findInGraph },
  fit: {
    title: 'Zoom to fit',
    keys: ['Shift+1', 'Home'],
    run: () => camera.glide(() => camera.fit(board.diagram.bounds)),
  },
  fitSelection: { title: 'Zoom to selection', keys: ['F', 'Shift+2'], run: go.fitSelection },
  zoomIn: {
    title: 'Zoom in',
    keys: ['+', '='],
    repeats: true,
    run: () => camera.zoomTo(camera.zoom * ZOOM_STEP),
  },
  zoomOut: {
    title: 'Zoom out',
    keys: ['-'],
    repeats: true,
    run: () => camera.zoomTo(camera.zoom / ZOOM_STEP),
  },
  actualSize: {
    title: 'Zoom to 100%',
    keys: ['0'],
    run: () => camera.glide(() => camera.zoomTo(1)),
  },
  palette: toggle('Node palette', preferences.palette, 'Shift+P'),
  minimap: toggle('Minimap', preferences.minimap, 'M'),
  dark: option('Dark theme', preferences.theme, 'dark'),
  light: option('Light theme', preferences.theme, 'light'),
  system: option('System theme', preferences.theme, 'system'),
  scrollAuto: option('Wheel zooms, trackpad pans', preferences.scroll, 'auto'),
  scrollZoom: option('Scrolling always zooms', preferences.scroll, 'zoom'),
  scrollPan: option('Scrolling always pans', preferences.scroll, 'pan'),
  shortcuts: {
    title: 'Keyboard shortcuts',
    keys: ['?'],
    keywords: ['help'],
    run: show('shortcuts'),
  },
} satisfies Record<string, Command>;

const ALL = { ...FILE, ...EDIT, ...NODES, ...SUBGRAPHS, ...VIEW, ...VIEWPORT };

export type CommandId = keyof typeof ALL;
export const commands: Record<CommandId, Command> = ALL;
export const COMMAND_GROUPS: Record<string, Record<string, Command>> = {
  File: FILE,
  Edit: EDIT,
  Nodes: NODES,
  Subgraphs: SUBGRAPHS,
  View: VIEW,
  Viewport: VIEWPORT,
};

export function isEnabled(command: Command): boolean {
  return command.enabled?.() ?? true;
}

function menuItem(command: Command, at?: Point): MenuItem {
  const { title, keys, checked } = command;
  return {
    title,
    keys: keys?.[0],
    disabled: !isEnabled(command),
    checked: checked?.(),
    run: () => command.run(at),
  };
}

export function menuOf(sections: readonly (readonly CommandId[])[], at?: Point): MenuSections {
  return sections.map((ids) => ids.map((id) => menuItem(commands[id], at)));
}

function searchCommands(): void {
  const choices = Object.entries(COMMAND_GROUPS).flatMap(([hint, group]) =>
    Object.values(group)
      .filter((command) => command !== commands.commands && isEnabled(command))
      .map((command) => ({ ...menuItem(command), hint, keywords: command.keywords })),
  );
  overlays.picker = {
    anchor: go.topOfCanvas(),
    label: 'Commands',
    placeholder: 'Run a command…',
    choices,
  };
}
