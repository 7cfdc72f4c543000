<script lang="ts">
  import { boundsOf, encloses, grow } from '../../graph/layout/boxes.ts';
  import type { Rect } from '../../graph/layout/boxes.ts';
  import type { Diagram } from '../model/diagram.ts';
  import { camera } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import { drag } from '../ui/drag.ts';
  import Blocks, { outlines } from './Blocks.svelte';

  /** The map holds still under a drag. */
  let held = $state.raw<Rect>();
  /** Under a drag, only the selection is drawn again. */
  let settled: Diagram['nodes'] | undefined;
  const nodes = $derived.by(
    () => (settled = (editor.isPointerDown && settled) || board.diagram.nodes),
  );
  const bounds = $derived(board.diagram.bounds);
  const extent = $derived(held ?? grow(boundsOf([bounds ?? camera.visible, camera.visible])!, 40));

  function onpointerdown(down: PointerEvent & { currentTarget: SVGSVGElement }): void {
    const toGraph = down.currentTarget.getScreenCTM()?.inverse();
    const move = ({ clientX, clientY }: PointerEvent): void => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toGraph);
      camera.centerOn([x, y]);
    };
    held = extent;
    move(down);
    drag(down, { cursor: 'grabbing', move, end: () => (held = undefined) });
  }
</script>

<!-- With the whole graph in view, a map of it would only be in the way. -->
{#if bounds && (held || !encloses(camera.visible, bounds))}
  <svg
    class="floating"
    role="img"
    aria-label="Minimap"
    viewBox="{extent.x} {extent.y} {extent.width} {extent.height}"
    {onpointerdown}
  >
    <path d={outlines(board.diagram.frames.values())} fill="var(--hover)" />
    <Blocks {nodes} />
    <path class="view" d={outlines([{ rect: camera.visible }])} />
  </svg>
{/if}

<style>
  svg {
    right: 12px;
    bottom: 12px;
    width: 156px;
    height: 104px;
    cursor: grab;
    touch-action: none;
  }
  .view {
    fill: var(--accent-soft);
    stroke: var(--accent);
    vector-effect: non-scaling-stroke;
  }
</style>
