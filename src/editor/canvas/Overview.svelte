<!-- The graph from too far to read. It stands in for the nodes and wires, none of which is mounted. -->
<script lang="ts">
  import { groupBy } from '../../graph/links.ts';
  import { board } from '../state/board.svelte.ts';
  import Blocks from './Blocks.svelte';
  import { typeColor } from './TypeMark.svelte';

  const wires = $derived(groupBy(board.diagram.wires.values(), ({ type }) => type));
</script>

<svg class="overview" aria-hidden="true">
  {#each wires as [type, items] (type)}
    <path
      class="wires"
      d={items.map(({ path }) => path.d).join('')}
      style:stroke={typeColor(type)}
    />
  {/each}
  <Blocks nodes={board.diagram.nodes} />
</svg>

<style>
  svg {
    position: absolute;
    overflow: visible;
    pointer-events: none;
  }
  .wires {
    fill: none;
    stroke-opacity: 0.5;
    stroke-width: var(--hairline);
  }
</style>
