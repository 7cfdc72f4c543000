<script lang="ts">
  import { wireId } from '../model/diagram.ts';
  import type { WireItem } from '../model/diagram.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import type { Slot } from './slot.svelte.ts';
  import { live } from './live.svelte.ts';
  import { typeColor } from './TypeMark.svelte';

  const { slot }: { slot: Slot<WireItem> } = $props();
  const { id, from, to, path, type, conversion, isFaulty } = $derived(slot.item);
  const { wire: selectedWire, nodes } = $derived(editor.selection);
  const isChosen = $derived(
    (!!selectedWire && wireId(selectedWire) === id) || live.wireUnderNode === id,
  );
  const isLit = $derived(nodes.has(from.node) || nodes.has(to.node));
  const isLifted = $derived(live.wire?.lifted === id);
</script>

<div
  class={['wire', { chosen: isChosen, lit: isLit, faulty: isFaulty }]}
  data-wire={id}
  hidden={isLifted}
  style:--color={isFaulty ? 'var(--danger)' : typeColor(type)}
>
  <svg aria-hidden="true">
    <path class="reach" d={path.d} />
    <path class="line" d={path.d} />
  </svg>
  {#if conversion && board.detail === 'controls'}
    <span class="conversion" style:translate="{path.middle[0]}px {path.middle[1]}px">
      <span>{conversion}</span>
    </span>
  {/if}
</div>

<style>
  svg {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: visible;
    fill: none;
    pointer-events: none;
  }
  .reach {
    stroke-width: calc(var(--hairline) * 12);
    pointer-events: stroke;
  }
  .line {
    stroke: color-mix(in oklab, var(--color) 62%, var(--canvas));
    stroke-width: calc(var(--hairline) * 1.6);
  }
  :is(.lit, .chosen, .wire:hover) svg {
    z-index: 1;
  }
  .lit .line,
  .wire:hover .line {
    stroke: var(--color);
    stroke-width: calc(var(--hairline) * 2.2);
  }
  .wire.chosen .line {
    stroke: var(--accent);
    stroke-width: calc(var(--hairline) * 3);
  }
  .faulty .line {
    stroke: var(--color);
    stroke-dasharray: 6 4;
  }
  /* A bead marks the conversion. There is room for its words only on demand. */
  .conversion {
    position: absolute;
    inset: -4px auto auto -4px;
    width: 8px;
    height: 8px;
    border: 1.5px solid var(--color);
    border-radius: 50%;
    background: linear-gradient(90deg, var(--color) 50%, var(--canvas) 0);
  }
  .conversion span {
    position: absolute;
    bottom: 9px;
    left: 50%;
    display: none;
    padding: 0 6px;
    border-radius: 8px;
    background: var(--panel);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--text-muted);
    font-size: 10px;
    white-space: nowrap;
    translate: -50%;
  }
  :is(.lit, .chosen, .wire:hover) .conversion {
    z-index: 3;
  }
  :is(.lit, .chosen, .wire:hover) .conversion span {
    display: block;
  }
</style>
