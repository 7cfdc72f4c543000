<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import SkipBack from '@lucide/svelte/icons/skip-back';
  import { untrack } from 'svelte';
  import { goToNode } from '../actions/navigation.ts';
  import { build } from '../state/build.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { playback } from './playback.svelte.ts';

  const size = $derived(editor.doc.size);
  const error = $derived(build.diagnostics.find(({ severity }) => severity === 'error'));
  const isStale = $derived(!build.plan || build.driverFaults.length > 0);

  $effect(() => {
    const { plan } = build;
    let isLatest = true;
    if (plan) {
      void playback.viewer?.load(plan).then((faults) => {
        if (!isLatest || faults.length + build.driverFaults.length === 0) return;
        build.driverFaults = faults.map(({ message, path }) => ({
          severity: 'error',
          code: 'driver-error',
          message,
          path,
        }));
      });
    }
    return () => (isLatest = false);
  });

  $effect(() => {
    void editor.opened;
    untrack(() => playback.reset());
  });
</script>

<section aria-label="Viewport">
  <div class="stage">
    <canvas
      class={{ shaped: size }}
      aria-label="The picture"
      style:--aspect={size && size[0] / size[1]}
      {@attach (canvas) => untrack(() => playback.attach(canvas))}
    ></canvas>
    {#if playback.failure}
      <p class="fault">{playback.failure}</p>
    {:else if isStale && error}
      <button class="fault" disabled={!error.path} onclick={() => goToNode(error.path ?? [])}>
        <b>Showing the last good picture.</b>
        {error.message}
      </button>
    {/if}
  </div>
  <div class="bar">
    <Button
      icon={playback.playing ? Pause : Play}
      label={playback.playing ? 'Pause' : 'Play'}
      onclick={() => playback.toggle()}
    />
    <Button icon={SkipBack} label="Reset time" onclick={() => playback.reset()} />
    <span role="timer" aria-label="Time">{playback.time.toFixed(2)} s</span>
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .stage {
    position: relative;
    display: grid;
    flex: 1;
    place-items: center;
    background: var(--canvas);
    container-type: size;
  }
  canvas {
    width: 100cqw;
    height: 100cqh;
    background: repeating-conic-gradient(var(--hover) 0 25%, transparent 0 50%) 0 0 / 16px 16px;
  }
  .shaped {
    width: min(100cqw, 100cqh * var(--aspect));
    height: min(100cqh, 100cqw / var(--aspect));
  }
  .fault {
    position: absolute;
    inset: auto 8px 8px;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--danger-soft);
    color: var(--danger);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 2px;
    height: var(--bar-height);
    padding: 0 6px;
    border-top: 1px solid var(--line);
  }
  span {
    margin-left: 6px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
</style>
