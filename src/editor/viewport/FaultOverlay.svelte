<!-- Marks the pixels where NaN or infinity first arises, and finds the node that makes it. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { Viewer } from '../../runtime/viewer.ts';
  import { goToNode } from '../actions/navigation.ts';
  import Button from '../ui/Button.svelte';
  import Chip from './Chip.svelte';
  import { findFaults, traceFault, unguardedPlan } from './gpu/faults.ts';
  import type { Faults } from './gpu/faults.ts';
  import { showing } from './gpu/lens.ts';
  import type { Lens } from './gpu/lens.ts';
  import { Paced, reportUnlessLost } from './gpu/paced.ts';
  import { Replica } from './gpu/replica.ts';
  import { playback } from './playback.svelte.ts';
  import { shown } from './shown.svelte.ts';

  const { viewer, lens }: { viewer: Viewer; lens: Lens } = $props();
  const LEAST_REST_MS = 60;

  let checked = $state.raw<{ faults?: Faults }>();
  let isTracing = $state(false);
  const faults = $derived(checked?.faults);
  const plan = $derived(shown.analysis && unguardedPlan(shown.analysis, shown.view));

  const replica = untrack(() => new Replica(viewer));
  const checking = new Paced(async () => {
    checked = plan && { faults: await findFaults(replica, lens, plan) };
  }, LEAST_REST_MS);
  $effect(() => {
    void playback.drawn;
    checking.request(!playback.playing);
  });
  onDestroy(() => [checking.stop(), replica.dispose()]);

  async function trace(): Promise<void> {
    const { analysis } = shown;
    if (!analysis || !faults) return;
    // The fault may be gone a frame later.
    playback.setPlaying(false);
    const tracer = new Replica(viewer);
    isTracing = true;
    await traceFault(tracer, lens, analysis, faults.pass.path).then(goToNode, reportUnlessLost);
    isTracing = false;
    tracer.dispose();
  }
</script>

<canvas aria-hidden="true" {@attach showing(faults?.mask)}></canvas>
<div role="status" aria-label="NaN check">
  {#if faults}
    <Chip text="NaN or infinity, first in {faults.pass.label}">
      <Button small disabled={isTracing} onclick={trace}>Find the node</Button>
    </Chip>
  {:else}
    <Chip text={checked ? 'No NaN or infinity' : 'Looking for NaN…'} />
  {/if}
</div>

<style>
  canvas,
  div {
    position: absolute;
    pointer-events: none;
  }
  canvas {
    inset: 0;
    width: 100%;
    height: 100%;
    image-rendering: pixelated;
  }
  div {
    inset: auto 8px 8px;
    display: flex;
  }
</style>
