<script lang="ts">
  import { FRAME } from '../../graph/layout/boxes.ts';
  import { hexToLinear } from '../../plan/color.ts';
  import type { FrameItem } from '../model/diagram.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { overlays } from '../state/overlays.svelte.ts';
  import { lineSize } from './poster.ts';
  import Rename from './Rename.svelte';

  const { item }: { item: FrameItem } = $props();
  const { id, frame, rect } = $derived(item);
  const isSelected = $derived(editor.selection.frames.has(id));
</script>

<div
  class={['frame', { selected: isSelected }]}
  style:--fitting="{lineSize(frame.title, rect.width - 2 * FRAME.padding)}px"
  style:left="{rect.x}px"
  style:top="{rect.y}px"
  style:width="{rect.width}px"
  style:height="{rect.height}px"
  style:--color={hexToLinear(frame.color ?? '') && frame.color}
>
  <div class="title" data-kind="frames" data-id={id} style:height="{FRAME.title + FRAME.padding}px">
    {#if overlays.renaming?.kind === 'frames' && overlays.renaming.id === id}
      <Rename kind="frames" {id} value={frame.title} />
    {:else}
      <span class="truncate">{frame.title}</span>
    {/if}
  </div>
</div>

<style>
  .frame {
    --color: var(--type-any);
    --fill: color-mix(in oklab, var(--color) 7%, var(--canvas));
    --control-text: var(--frame-size);
    --control-height: 1.6em;
    position: absolute;
    border-radius: 14px;
    background: var(--fill);
    box-shadow: 0 0 0 var(--hairline) color-mix(in oklab, var(--color) 24%, var(--canvas));
    pointer-events: none;
  }
  .selected {
    box-shadow: 0 0 0 calc(var(--hairline) * 2) var(--accent);
  }
  .title {
    display: flex;
    align-items: center;
    padding: 0 20px;
    color: color-mix(in oklab, var(--color) 35%, var(--text));
    font-size: min(var(--frame-size), var(--fitting));
    font-weight: 600;
    letter-spacing: -0.01em;
    cursor: grab;
    pointer-events: auto;
  }
  /* Over the wires, which would otherwise strike it out. */
  span {
    z-index: 1;
    margin: 0 -6px;
    padding: 0 6px;
    background: var(--fill);
    line-height: 1.25;
  }
</style>
