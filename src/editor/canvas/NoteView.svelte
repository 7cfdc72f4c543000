<script lang="ts">
  import { NOTE } from '../../graph/layout/boxes.ts';
  import type { NoteItem } from '../model/diagram.ts';
  import { camera } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { overlays } from '../state/overlays.svelte.ts';
  import { drag } from '../ui/drag.ts';
  import Rename from './Rename.svelte';

  const { item }: { item: NoteItem } = $props();
  const RESIZE = 'Resize note';
  const { id, note, rect } = $derived(item);
  const isSelected = $derived(editor.selection.notes.has(id));

  function resize(down: PointerEvent): void {
    const from = rect.width;
    down.stopPropagation();
    drag(down, {
      cursor: 'ew-resize',
      cancel: () => editor.revertGesture(RESIZE),
      move(_, dx) {
        const width = Math.max(NOTE.minWidth, Math.round(from + dx / camera.zoom));
        editor.edit(RESIZE, (graph) => void (graph.notes![id]!.width = width));
      },
    });
  }
</script>

<div
  class={['note', { selected: isSelected }]}
  role="note"
  data-kind="notes"
  data-id={id}
  style:translate="{rect.x}px {rect.y}px"
  style:width="{rect.width}px"
  style:padding="{NOTE.padding}px"
  style:line-height="{NOTE.line}px"
>
  {#if overlays.renaming?.kind === 'notes' && overlays.renaming.id === id}
    <div class="typing"><Rename kind="notes" {id} value={note.text} /></div>
  {:else}
    <p>{note.text}</p>
  {/if}
  <div class="edge" role="presentation" onpointerdown={resize}></div>
</div>

<style>
  .note {
    --control-text: var(--text-md);
    position: absolute;
    z-index: 2;
    min-height: 42px;
    border-radius: 7px;
    background: light-dark(#fbf3d5, #2a2820);
    box-shadow: 0 0 0 var(--hairline) light-dark(#e2d5a4, #453f2c);
    color: light-dark(#4a3f1c, #e4d9b8);
  }
  .selected {
    box-shadow: 0 0 0 calc(var(--hairline) * 2) var(--accent);
  }
  p {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .typing {
    margin: -5px -7px;
  }
  .edge {
    position: absolute;
    inset: 0 -4px 0 auto;
    width: 10px;
    cursor: ew-resize;
  }
</style>
