<!-- What is out of the ordinary about the picture, and the way back from it. -->
<script lang="ts">
  import Video from '@lucide/svelte/icons/video';
  import VideoOff from '@lucide/svelte/icons/video-off';
  import X from '@lucide/svelte/icons/x';
  import { goToNode } from '../actions/navigation.ts';
  import { build } from '../state/build.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Chip from './Chip.svelte';
  import { nodeName } from './node-name.ts';
  import { shown } from './shown.svelte.ts';
  import { tools } from './tools.svelte.ts';

  const { hasPicture }: { hasPicture: boolean } = $props();
  const error = $derived(
    shown.obstacle ?? build.driverFaults.find(({ severity }) => severity === 'error'),
  );
  const wantsWebcam = $derived(
    Object.values(shown.plan?.textures ?? {}).some(({ kind }) => kind === 'webcam'),
  );
</script>

<div class="status">
  <div class="chips">
    {#if shown.view}
      <Chip text="Showing {nodeName(shown.view.path, shown.view.output)}">
        <Button small icon={X} label="Show the output again" onclick={() => shown.show()} />
      </Chip>
    {/if}
    {#if shown.movedPose}
      <Chip>
        <Button
          small
          variant="quiet"
          label="Keep this view in the graph's camera"
          onclick={() => shown.saveView()}
        >
          Save view
        </Button>
        <Button
          small
          icon={X}
          label="Go back to the saved view"
          onclick={() => shown.moveCamera()}
        />
      </Chip>
    {/if}
    {#if wantsWebcam || tools.webcam}
      <Chip>
        <Button
          small
          variant={tools.webcam ? 'quiet' : 'primary'}
          icon={tools.webcam ? VideoOff : Video}
          onclick={() => tools.toggleWebcam()}
        >
          {tools.webcam ? 'Stop the camera' : 'Start the camera'}
        </Button>
      </Chip>
    {/if}
  </div>
  {#if error}
    <button class="fault" disabled={!error.path} onclick={() => goToNode(error.path ?? [])}>
      {#if hasPicture}<b>Showing the last good picture.</b>{/if}
      {error.message}
    </button>
  {/if}
</div>

<style>
  .status {
    position: absolute;
    inset: 8px;
    display: flex;
    flex-direction: column;
    justify-content: space-between;
    pointer-events: none;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .fault {
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--danger-soft);
    color: var(--danger);
    font-size: var(--text-sm);
    overflow-wrap: anywhere;
    pointer-events: auto;
  }
  b {
    font-weight: 600;
  }
</style>
