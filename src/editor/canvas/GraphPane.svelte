<!-- The canvas, and the controls that float over it. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Maximize from '@lucide/svelte/icons/scan';
  import Minus from '@lucide/svelte/icons/minus';
  import PanelLeft from '@lucide/svelte/icons/panel-left';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import Workflow from '@lucide/svelte/icons/workflow';
  import { leaveTo } from '../actions/navigation.ts';
  import CommandButton from '../shell/CommandButton.svelte';
  import { camera } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { preferences } from '../state/preferences.ts';
  import { board } from '../state/board.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Keys from '../ui/Keys.svelte';
  import Notices from '../ui/Notices.svelte';
  import { framing } from '../viewport/framing.svelte.ts';
  import Canvas from './Canvas.svelte';
  import Minimap from './Minimap.svelte';

  const { titles, isBuiltIn } = $derived(editor.scope);
  /** The hint goes once it has been followed. */
  let hasZoomedIn = $state(false);
  let wasFar = false;
  $effect(() => {
    if (board.detail !== 'controls') wasFar = true;
    else if (wasFar) hasZoomedIn = true;
  });
</script>

<section aria-label="Graph editor">
  <Canvas />

  <div class="top">
    <div class="floating bar">
      <CommandButton command="palette" icon={PanelLeft} />
      <CommandButton command="add" icon={Plus} variant="quiet">Add node</CommandButton>
    </div>
    {#if titles.length > 0}
      <nav class="floating bar" aria-label="Open subgraphs">
        {#each [editor.doc.name || 'Untitled', ...titles.slice(0, -1)] as title, depth (depth)}
          <Button variant="quiet" onclick={() => leaveTo(depth)}>
            <span class="crumb truncate">{title}</span>
          </Button>
          <ChevronRight size={13} />
        {/each}
        <span class="here truncate" aria-current="location">{titles.at(-1)}</span>
        {#if isBuiltIn}<span class="built-in truncate">
            Built in · an edit makes your own copy
          </span>{/if}
      </nav>
    {/if}
  </div>

  {#if board.diagram.nodes.size <= 1}
    <p class="invitation">Press <Keys keys="Space" /> or double-click to add a node</p>
  {/if}

  <div class="floating bar bottom">
    <CommandButton command="zoomOut" icon={Minus} />
    <CommandButton command="actualSize" variant="quiet">
      <span class="zoom">{Math.round(camera.zoom * 100)}%</span>
    </CommandButton>
    <CommandButton command="zoomIn" icon={Plus} />
    <CommandButton command="fit" icon={Maximize} />
    <span class="divider"></span>
    <CommandButton command="tidy" icon={Workflow} />
    <CommandButton command="find" icon={Search} />
  </div>
  {#if board.detail !== 'controls' && !hasZoomedIn}<p class="hint">
      Double-click a node or a frame to zoom in
    </p>{/if}
  {#if preferences.minimap.value}<Minimap />{/if}
  {#if !framing.isFullScreen}<Notices />{/if}
</section>

<style>
  section {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  section :global(.floating) {
    position: absolute;
    border-radius: 8px;
    background: var(--panel);
    box-shadow:
      0 0 0 1px var(--line),
      0 2px 8px var(--shadow-color);
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 1px;
    padding: 2px;
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  .top {
    position: absolute;
    top: 12px;
    left: 12px;
    display: flex;
    gap: 8px;
    max-width: calc(100% - 24px);
  }
  .top .bar {
    position: static;
  }
  nav {
    min-width: 0;
    overflow: hidden;
  }
  .crumb {
    max-width: 140px;
  }
  .here {
    flex: none;
    max-width: 200px;
    padding: 0 10px;
    color: var(--text);
    font-weight: 600;
  }
  .built-in {
    padding-right: 10px;
  }
  .bottom {
    bottom: 12px;
    left: 12px;
  }
  .zoom {
    width: 34px;
    margin: 0 -6px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  .divider {
    height: 16px;
    margin: 0 3px;
    border-left: 1px solid var(--line-strong);
  }
  .hint {
    position: absolute;
    bottom: 19px;
    left: 228px;
    color: var(--text-faint);
    font-size: var(--text-sm);
    pointer-events: none;
  }
  .invitation {
    position: absolute;
    inset: 28% 0 auto;
    color: var(--text-faint);
    text-align: center;
    pointer-events: none;
  }
</style>
