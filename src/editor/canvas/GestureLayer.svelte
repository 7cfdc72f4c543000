<!-- The loose wire and the selection box, drawn over the graph in its coordinates. -->
<script lang="ts">
  import { portType, socketPoint } from '../model/diagram.ts';
  import { curveThrough } from '../model/wire-path.ts';
  import { camera } from '../state/camera.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import { live } from './live.svelte.ts';
  import { typeColor } from './TypeMark.svelte';

  const held = $derived(live.wire?.held);
  const item = $derived(held && board.diagram.nodes.get(held.node));
</script>

{#if held && item && live.wireEnd}
  {@const { at, refusal } = live.wireEnd}
  {@const start = socketPoint(item, held.side, held.port)}
  <svg
    aria-hidden="true"
    style:color={refusal ? 'var(--danger)' : typeColor(portType(item, held.side, held.port))}
  >
    <path d={curveThrough(held.side === 'outputs' ? [start, at] : [at, start]).d} />
    <circle cx={at[0]} cy={at[1]} r="4" />
  </svg>
  {#if refusal}
    <p style:translate="{at[0]}px {at[1]}px" style:scale={1 / camera.zoom}>
      <span>{refusal}</span>
    </p>
  {/if}
{/if}

{#if live.box}
  {@const { x, y, width, height } = live.box}
  <div style:translate="{x}px {y}px" style:width="{width}px" style:height="{height}px"></div>
{/if}

<style>
  svg,
  p,
  div {
    position: absolute;
    z-index: 5;
    overflow: visible;
    pointer-events: none;
    transform-origin: 0 0;
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: calc(var(--hairline) * 2.2);
  }
  circle {
    fill: currentColor;
  }
  span {
    position: absolute;
    top: 18px;
    width: max-content;
    max-width: 240px;
    padding: 4px 8px;
    border-radius: var(--radius);
    background: var(--danger-soft);
    box-shadow: 0 4px 12px var(--shadow-color);
    color: var(--danger);
    font-size: var(--text-sm);
    translate: -50%;
  }
  div {
    background: var(--accent-soft);
    box-shadow: 0 0 0 var(--hairline) var(--accent);
  }
</style>
