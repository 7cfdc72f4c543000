<script lang="ts">
  import { untrack } from 'svelte';
  import { isEqual } from '../../graph/editing/diff.ts';
  import type { Plan } from '../../plan/plan.ts';
  import { hold } from '../safety/hold.svelte.ts';
  import HoldScreen from '../safety/HoldScreen.svelte';
  import { watched } from '../safety/watchdog.ts';
  import { build } from '../state/build.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Notices from '../ui/Notices.svelte';
  import { notices } from '../ui/notices.svelte.ts';
  import { dragCamera, keyCamera, zoomCamera } from './camera-controls.ts';
  import { takesPicture } from './dropping.ts';
  import FaultOverlay from './FaultOverlay.svelte';
  import { framing } from './framing.svelte.ts';
  import { refreshThumbnails } from './gpu/thumbnails.ts';
  import { playback } from './playback.svelte.ts';
  import Probe from './Probe.svelte';
  import { shown } from './shown.svelte.ts';
  import Status from './Status.svelte';
  import TimeBar from './TimeBar.svelte';
  import { tools } from './tools.svelte.ts';

  /** Which opened document the picture belongs to. */
  let pictured = $state(-1);
  let isFileOver = $state(false);
  const { viewer, lens } = $derived(playback);

  /** Dragged values stay in force until the plan that has them is loaded. */
  function tune(): void {
    const { tuning } = build;
    if (!viewer || viewer.player.tuning === tuning) return;
    if (!tuning && viewer.player.plan !== shown.plan) return;
    viewer.player.tuning = tuning;
    viewer.redraw();
  }

  async function load(plan: Plan): Promise<void> {
    const { opened } = editor;
    const faults = (await watched(async () => viewer?.load(plan))) ?? [];
    tune();
    if (viewer?.player.plan === plan && pictured !== opened) {
      pictured = opened;
      playback.reset();
    }
    if (plan !== shown.plan || isEqual(faults, build.driverFaults)) return;
    for (const { severity, message } of faults)
      if (severity === 'warning' && !build.driverFaults.some((known) => known.message === message))
        notices.info(message);
    build.driverFaults = faults;
  }

  $effect.pre(() => {
    void editor.opened;
    untrack(() => {
      shown.show();
      shown.moveCamera();
      framing.shape = 'graph';
      build.driverFaults = [];
    });
  });
  $effect(() => {
    const [plan] = [shown.plan, editor.opened];
    if (hold.reason) viewer?.player.unload();
    else if (plan && viewer) untrack(() => void load(plan));
  });
  $effect(tune);
  $effect(() => viewer?.setSize(framing.viewerSize));
  $effect(() => void (playback.drawn && refreshThumbnails()));
</script>

<section
  aria-label="Viewport"
  bind:this={framing.element}
  onfullscreenchange={() => (framing.isFullScreen = !!document.fullscreenElement)}
  ondragover={(event) => (isFileOver = !!event.dataTransfer?.types.includes('Files'))}
  ondragleave={() => (isFileOver = false)}
  ondrop={() => (isFileOver = false)}
>
  <div class="room" bind:clientWidth={framing.room.width} bind:clientHeight={framing.room.height}>
    <div
      class={[
        'picture',
        { absent: pictured !== editor.opened, movable: shown.rig, probed: tools.probe },
      ]}
      style:width="{framing.displayed.width}px"
      style:height="{framing.displayed.height}px"
    >
      <canvas
        aria-label={shown.rig
          ? 'The picture. Arrow keys orbit, with Shift they pan, and + and − zoom.'
          : 'The picture'}
        tabindex="0"
        onpointerdown={dragCamera}
        onwheel={zoomCamera}
        onkeydown={keyCamera}
        oncontextmenu={(event) => shown.rig && event.preventDefault()}
        {@attach (canvas) => untrack(() => playback.attach(canvas))}
      ></canvas>
      {#if viewer && lens && tools.faults}<FaultOverlay {viewer} {lens} />{/if}
      {#if viewer && tools.probe}<Probe {viewer} />{/if}
    </div>
    <HoldScreen />
    <Status hasPicture={pictured === editor.opened} />
    <!-- The graph's pane, where they otherwise are, is out of sight. -->
    {#if framing.isFullScreen}<Notices />{/if}
    {#if isFileOver}
      <p class="drop">
        <span>
          {takesPicture() ? 'Drop to use it as the input picture' : 'Drop to add it to the graph'}
        </span>
      </p>
    {/if}
  </div>
  <TimeBar />
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--panel);
    color: var(--text);
  }
  .room {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    background: var(--canvas);
  }
  .picture {
    position: absolute;
    inset: 0;
    margin: auto;
    background: repeating-conic-gradient(var(--hover) 0 25%, transparent 0 50%) 0 0 / 16px 16px;
  }
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    outline-offset: -2px;
    touch-action: none;
  }
  .absent canvas {
    opacity: 0;
  }
  .movable {
    cursor: grab;
  }
  .probed {
    cursor: crosshair;
  }
  .drop {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    background: var(--scrim);
    outline: 2px dashed var(--accent);
    outline-offset: -10px;
    pointer-events: none;
  }
  .drop span {
    padding: 7px 14px;
    border-radius: var(--radius);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
