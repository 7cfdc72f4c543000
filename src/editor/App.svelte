<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { innerHeight, innerWidth } from 'svelte/reactivity/window';
  import { onClipboard, onKeyDown, onKeyUp, onPointerDown, spaceBar } from './actions/keyboard.ts';
  import { refuseMiddlePaste } from './actions/middle-button.ts';
  import GraphPane from './canvas/GraphPane.svelte';
  import { clamp } from './controls/numbers.ts';
  import { dock } from './custom-code/dock.svelte.ts';
  import { kept } from './files/kept.svelte.ts';
  import { session } from './files/session.svelte.ts';
  import AlertBars from './safety/AlertBars.svelte';
  import { wouldLoseWork } from './safety/unstored.ts';
  import Overlays from './shell/Overlays.svelte';
  import Palette from './shell/Palette.svelte';
  import SidePanel from './shell/SidePanel.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { preferences } from './state/preferences.ts';
  import type { Remembered } from './state/remembered.svelte.ts';
  import Splitter from './ui/Splitter.svelte';
  import { onDrop, onPasteFiles } from './viewport/dropping.ts';
  import Viewport from './viewport/Viewport.svelte';

  const NARROWEST_CANVAS = 320;
  const LOWEST_SIDE_PANEL = 160;

  /** A remembered size gives way to a window that has no room for it. */
  function pane(preference: Remembered<number>, min: number, most: number) {
    const max = Math.max(min, most);
    return {
      size: clamp(preference.value, min, max),
      min,
      max,
      onresize: (size: number) => (preference.value = size),
    };
  }

  const palette = $derived(pane(preferences.paletteWidth, 160, 360));
  const taken = $derived(NARROWEST_CANVAS + (preferences.palette.value ? palette.size : 0));
  const side = $derived(pane(preferences.sideWidth, 320, (innerWidth.current ?? 0) - taken));
  const viewport = $derived(
    pane(preferences.viewportHeight, 160, (innerHeight.current ?? 0) - LOWEST_SIDE_PANEL),
  );

  const prefersLight = new MediaQuery('prefers-color-scheme: light');
  $effect(() => {
    const theme = preferences.theme.value;
    document.documentElement.dataset.theme =
      theme === 'system' ? (prefersLight.current ? 'light' : 'dark') : theme;
  });
  $effect(() => session.keepDraft());
  $effect(refuseMiddlePaste);
</script>

<svelte:window
  onkeydown={onKeyDown}
  onpointerdowncapture={onPointerDown}
  onkeyup={onKeyUp}
  onblur={() => (spaceBar.isHeld = false)}
  onfocus={() => kept.refresh()}
  onhashchange={() => session.openLink()}
  oncopy={onClipboard}
  oncut={onClipboard}
  onpaste={(event) => [onPasteFiles(event), onClipboard(event)]}
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondrop={onDrop}
  onbeforeunload={(event) => [session.flush(), wouldLoseWork() && event.preventDefault()]}
/>
<svelte:document onvisibilitychange={() => session.flush()} />

<div class="app">
  <TopBar />
  <AlertBars />
  <main>
    {#if preferences.palette.value}
      <div class="pane" style:width="{palette.size}px"><Palette /></div>
      <Splitter label="Width of the palette" pane="left" {...palette} />
    {/if}
    <div class="pane middle">
      <GraphPane />
      {#if dock.shown}
        {@const { item, port } = dock.shown}
        {#await import('./custom-code/CodeDock.svelte') then { default: CodeDock }}
          <CodeDock {item} {port} />
        {/await}
      {/if}
    </div>
    <Splitter label="Width of the side panel" pane="right" {...side} />
    <div class="pane" style:width="{side.size}px">
      <div class="pane" style:height="{viewport.size}px"><Viewport /></div>
      <Splitter label="Height of the viewport" pane="above" {...viewport} />
      <SidePanel />
    </div>
  </main>
</div>
<Overlays />

<style>
  .app,
  .pane {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  .middle {
    flex: 1;
    min-width: 0;
  }
  .app {
    height: 100%;
  }
  main {
    display: flex;
    flex: 1;
    min-height: 0;
  }
</style>
