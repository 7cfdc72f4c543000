<!-- Nodes as plain blocks inside an SVG: one path for each colour, however many there are. -->
<script lang="ts" module>
  import type { Rect } from '../../graph/layout/boxes.ts';

  export function outlines(items: Iterable<{ rect: Rect }>): string {
    const outline = ({ x, y, width, height }: Rect): string =>
      `M${x} ${y}h${width}v${height}h${-width}Z`;
    return [...items].map(({ rect }) => outline(rect)).join('');
  }
</script>

<script lang="ts">
  import { groupBy } from '../../graph/links.ts';
  import { categoryColor } from '../model/categories.ts';
  import type { NodeItem, Diagram } from '../model/diagram.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';

  const { nodes }: { nodes: Diagram['nodes'] } = $props();

  const isFaulty = ({ problems }: NodeItem): boolean =>
    problems.some(({ severity }) => severity === 'error');
  const colors = $derived(
    groupBy(nodes.values(), (item) =>
      isFaulty(item) ? 'var(--danger)' : categoryColor(item.definition?.category),
    ),
  );
  const selected = $derived(
    [...editor.selection.nodes].flatMap((id) => board.diagram.nodes.get(id) ?? []),
  );
</script>

{#each colors as [color, items] (color)}
  <path d={outlines(items)} style:fill="color-mix(in oklab, {color} 60%, var(--canvas))" />
{/each}
<path d={outlines(selected)} fill="var(--accent)" />
