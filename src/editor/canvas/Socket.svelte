<script lang="ts">
  import { own } from '../../graph/document.ts';
  import type { Side } from '../../graph/editing/subgraph-ports.ts';
  import { searchConnections } from '../actions/adding.ts';
  import { portType } from '../model/diagram.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import { isWired, labelOf, typeName } from '../model/wiring.ts';
  import { live } from './live.svelte.ts';
  import TypeMark from './TypeMark.svelte';

  interface Props {
    item: NodeItem;
    side: Side;
    port: string;
    tabindex: number;
  }

  const { item, side, port, tabindex }: Props = $props();
  const type = $derived(portType(item, side, port));
  const label = $derived(labelOf(item, side, port));
  const help = $derived(own<{ help?: string }>(item.definition?.[side], port)?.help);
  const isHeld = $derived(
    live.wire?.held.node === item.id &&
      live.wire.held.side === side &&
      live.wire.held.port === port,
  );
  const isFilled = $derived(isHeld || isWired(item, { side, port }));
  const isDimmed = $derived(
    !!live.wire &&
      !isHeld &&
      (live.wire.held.side === side || !!live.wire.refusal({ node: item.id, port })),
  );
</script>

<button
  class={[
    'socket',
    side,
    item.shape.form,
    { wired: isFilled, dimmed: isDimmed, inviting: live.wire && !isDimmed },
  ]}
  aria-label="{label} {side === 'inputs' ? 'input' : 'output'}, {typeName(type)}"
  data-side={side}
  data-port={port}
  data-tip={[`${label}: ${typeName(type)}`, help].filter(Boolean).join('\n')}
  style:top="{item.size[side].get(port)}px"
  {tabindex}
  onclick={(event) => event.detail === 0 && searchConnections({ node: item.id, side, port })}
>
  <TypeMark {type} filled={isFilled} />
</button>

<style>
  .socket {
    position: absolute;
    display: grid;
    place-items: center;
    width: 22px;
    height: 22px;
    margin: -11px;
    border-radius: 50%;
    cursor: crosshair;
  }
  .inputs {
    left: 0;
  }
  .outputs {
    right: 0;
  }
  .socket:hover :global(svg) {
    scale: 1.3;
  }
  .dimmed {
    opacity: 0.18;
  }
  /* A reroute point's sockets flank it, and show when the pointer is near. */
  .dot {
    margin: -11px -19px;
    opacity: 0;
  }
  :global(:hover) > .dot,
  .dot:focus-visible {
    opacity: 1;
    scale: 0.8;
  }
</style>
