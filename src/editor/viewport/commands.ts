import { setOptional } from '../../graph/editing/edits.ts';
import { tidy } from '../actions/arranging.ts';
import type { Command } from '../actions/command.ts';
import { editor } from '../state/editor.svelte.ts';
import { board } from '../state/board.svelte.ts';
import { chooseInputPicture, takesPicture } from './dropping.ts';
import { framing } from './framing.svelte.ts';
import { playback } from './playback.svelte.ts';
import { shown } from './shown.svelte.ts';
import { tools } from './tools.svelte.ts';

function tool(
  name: 'probe' | 'faults' | 'tint',
  title: string,
  key: string,
  ...keywords: string[]
): Command {
  return {
    title,
    keys: [key],
    keywords,
    checked: () => tools[name],
    run: () => (tools[name] = !tools[name]),
  };
}

const cards = () => [...board.diagram.nodes.values()].filter(({ shape }) => shape.form === 'card');
const allHaveThumbnails = (): boolean => cards().every(({ shape }) => shape.picture);

/** Nodes grow to hold a picture, so the graph is laid out again, in the same undo step. */
function toggleAllThumbnails(): void {
  const [ids, value] = [cards().map(({ id }) => id), allHaveThumbnails() ? undefined : true];
  editor.edit('Tidy', (graph) => {
    for (const id of ids) setOptional(graph.nodes[id]!, 'thumbnail', value);
    return {};
  });
  tidy();
}

export const VIEWPORT = {
  play: { title: 'Play or pause', keys: ['K'], run: () => playback.toggle() },
  stepForward: { title: 'Next frame', keys: ['.'], repeats: true, run: () => playback.step(1) },
  stepBack: { title: 'Previous frame', keys: [','], repeats: true, run: () => playback.step(-1) },
  restart: {
    title: 'Reset time',
    keys: ['Shift+K'],
    keywords: ['rewind', 'restart'],
    run: () => playback.reset(),
  },
  showOutput: {
    title: 'Show in the viewport',
    keys: ['V'],
    keywords: ['preview', 'solo', 'view'],
    enabled: () => editor.activeNode !== undefined || !!shown.view,
    run: () => (editor.activeNode === undefined ? shown.show() : shown.cycle(editor.activeNode)),
  },
  allThumbnails: {
    title: 'Thumbnails on all nodes',
    keys: ['Shift+T'],
    keywords: ['preview'],
    checked: allHaveThumbnails,
    run: toggleAllThumbnails,
  },
  probe: tool('probe', 'Pixel probe', 'I', 'eyedropper', 'value', 'inspect'),
  faults: tool('faults', 'Mark NaN and infinity', 'Shift+N', 'debug'),
  tint: tool('tint', 'Tint nodes by pass', 'P', 'colour'),
  saveView: {
    title: 'Save the view into the graph',
    keywords: ['camera'],
    enabled: () => !!shown.movedPose,
    run: () => shown.saveView(),
  },
  inputPicture: {
    title: 'Choose the input picture…',
    keywords: ['image', 'photo', 'video'],
    enabled: takesPicture,
    run: chooseInputPicture,
  },
  fullScreen: { title: 'Full screen', keys: ['Shift+V'], run: () => framing.toggleFullScreen() },
} satisfies Record<string, Command>;
