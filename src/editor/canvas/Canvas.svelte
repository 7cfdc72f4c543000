<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { isEqual } from '../../graph/editing/diff.ts';
  import { centerOf, NODE } from '../../graph/layout/boxes.ts';
  import type { Rect } from '../../graph/layout/boxes.ts';
  import { selectionBounds } from '../actions/navigation.ts';
  import { clamp } from '../controls/numbers.ts';
  import { countOf } from '../model/selection.ts';
  import { camera } from '../state/camera.svelte.ts';
  import type { Pose } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import { Area } from './area.ts';
  import { CanvasZoom } from './canvas-zoom.ts';
  import { openContextMenu } from './context-menu.ts';
  import { regionAround, visibleIn } from './culling.ts';
  import FrameView from './FrameView.svelte';
  import GestureLayer from './GestureLayer.svelte';
  import NodeView from './NodeView.svelte';
  import NoteView from './NoteView.svelte';
  import Overview from './Overview.svelte';
  import { onDoubleClick, onMouseDown, onPointerDown } from './pointer.ts';
  import WireView from './WireView.svelte';

  const GRID = 24;
  let pane: HTMLElement;
  let layers: HTMLElement;
  let area = $state.raw<Area>();
  let zoom: CanvasZoom;

  onMount(() => {
    camera.pane = pane;
    const created = (area = new Area(pane, { node: NodeView, connection: WireView }));
    created.holder.prepend(layers);
    zoom = new CanvasZoom(pane, created.holder);
    const resize = (): void => camera.resize(pane.clientWidth, pane.clientHeight);
    const observer = new ResizeObserver(resize);
    observer.observe(pane);
    resize();
    return () => [observer.disconnect(), zoom.destroy(), created.destroy()];
  });

  // Each graph is fitted when it is first shown, and is as it was left on coming back to it.
  const place = $derived(JSON.stringify([editor.opened, editor.scope.path]));
  const poses: Record<string, Pose> = {};
  $effect(() => {
    const [shown, pose] = [place, poses[place]];
    untrack(() => (pose ? (camera.pose = pose) : camera.fit(board.diagram.bounds)));
    return () => (poses[shown] = camera.pose);
  });

  let lastRegion: Rect | undefined;
  const region = $derived.by(() => {
    const next = regionAround(camera.visible);
    return (lastRegion = lastRegion && isEqual(lastRegion, next) ? lastRegion : next);
  });
  $effect(() => area?.setPose(camera.pose));
  $effect(() => {
    const [nodes, wires] =
      board.detail === 'blocks' ? [[], []] : visibleIn(board.diagram, region, editor.activeNode);
    untrack(() => area?.show(nodes, wires));
  });

  /** One window pixel in the graph's units. It moves in steps, because each change restyles all. */
  const pixel = $derived(1.15 ** Math.round(Math.log(1 / camera.zoom) / Math.log(1.15)));
  const gridStep = $derived(
    GRID * camera.zoom * 2 ** Math.max(0, Math.ceil(Math.log2(0.7 / camera.zoom))),
  );

  const announcement = $derived.by(() => {
    const count = countOf(editor.selection);
    const item = board.diagram.nodes.get(editor.activeNode ?? '');
    return item ? `${item.title} selected` : count > 0 ? `${count} selected` : '';
  });

  /** A press of the right button is handled when it ends. This is for the menu key. */
  function oncontextmenu(event: MouseEvent): void {
    if ((event.target as Element).matches('input, textarea')) return;
    event.preventDefault();
    if (event.button !== 2 && !event.ctrlKey)
      openContextMenu(centerOf(selectionBounds() ?? camera.visible));
  }
</script>

<!-- The canvas is one widget with keys of its own, which is what this role is for. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={pane}
  class="canvas"
  role="application"
  aria-label="Graph"
  aria-describedby="canvas-help"
  tabindex="0"
  style:background-position="{camera.pose.x}px {camera.pose.y}px"
  style:background-size="{gridStep}px {gridStep}px"
  style:--header="{NODE.header}px"
  style:--row="{NODE.row}px"
  style:--padding="{NODE.padding}px"
  style:--picture="{NODE.picture}px"
  style:--hairline="{Math.max(1, pixel * 0.8)}px"
  style:--title-size="{clamp(10 * pixel, 12, 16)}px"
  style:--poster-size="{Math.min(11 * pixel, 29)}px"
  style:--frame-size="{clamp(12.5 * pixel, 15, 38)}px"
  onpointerdown={(event) => onPointerDown(event, () => zoom.isTranslating())}
  onpointermove={(event) => (camera.pointer = event)}
  onpointerleave={() => (camera.pointer = undefined)}
  onmousedown={onMouseDown}
  ondblclick={onDoubleClick}
  {oncontextmenu}
>
  <div bind:this={layers}>
    {#each board.diagram.frames.values() as item (item.id)}<FrameView {item} />{/each}
    {#each board.diagram.notes.values() as item (item.id)}<NoteView {item} />{/each}
    {#if board.detail === 'blocks'}<Overview />{/if}
    <GestureLayer />
  </div>
</div>
<p id="canvas-help" hidden>
  Arrow keys select a node, Space adds one, C connects it, and ? lists every shortcut.
</p>
<p class="visually-hidden" aria-live="polite">{announcement}</p>

<style>
  .canvas {
    position: absolute;
    inset: 0;
    /* Not `hidden`, under which focusing a node near the edge would scroll the pane. */
    overflow: clip !important;
    outline-color: var(--line-strong);
    outline-width: 1px;
    background-color: var(--canvas);
    background-image: radial-gradient(light-dark(#cfcdc6, #242a32) 1px, transparent 1.3px);
    isolation: isolate;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .canvas :global(.node-view) {
    z-index: 2;
  }
  .canvas :global(.node-view:has(> .error, > .selected)) {
    z-index: 3;
  }
</style>
