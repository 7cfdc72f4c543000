import { buildDiagram } from '../model/diagram-wires.ts';
import type { Diagram } from '../model/diagram.ts';
import { build } from './build.svelte.ts';
import { camera } from './camera.svelte.ts';
import { editor } from './editor.svelte.ts';

/** Below these zooms a node shows only its title, and then only its colour. */
const TITLES_ONLY = 0.47;
const BLOCKS_ONLY = 0.14;
/** A crowded graph turns to blocks sooner, before hundreds of its nodes are in view. */
const CROWDED = { nodes: 200, blocksOnly: 0.28 };

/** What is on the canvas now. */
class Board {
  #previous?: Diagram;

  readonly diagram: Diagram = $derived.by(() => {
    const { analysis, diagnostics } = build;
    const portTypes = analysis?.portTypes ?? (() => ({ inputs: {}, outputs: {} }));
    return (this.#previous = buildDiagram(
      editor.scope,
      { analysis, portTypes, diagnostics },
      this.#previous,
    ));
  });

  readonly detail: 'controls' | 'titles' | 'blocks' = $derived(
    camera.zoom < (this.diagram.nodes.size > CROWDED.nodes ? CROWDED.blocksOnly : BLOCKS_ONLY)
      ? 'blocks'
      : camera.zoom < TITLES_ONLY
        ? 'titles'
        : 'controls',
  );
}

export const board = new Board();
