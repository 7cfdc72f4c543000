<!-- A small copy of one frame, framed as the file will be. -->
<script lang="ts">
  import { dataUrl } from '../../assets/media-file.ts';
  import type { Plan } from '../../plan/plan.ts';
  import { record } from '../../record/record.ts';
  import type { Shot } from '../../record/shot.ts';
  import { hold } from '../safety/hold.svelte.ts';

  interface Props extends Pick<Shot, 'width' | 'height' | 'pixelRatio' | 'time'> {
    plan: Plan;
    isOpaque: boolean;
  }

  const { plan, width, height, pixelRatio, time, isOpaque }: Props = $props();
  const LONGEST_SIDE = 640;
  const SETTLE_MS = 250;
  let source = $state<string>();

  $effect(() => {
    if (hold.reason) return;
    const scale = Math.min(1, LONGEST_SIDE / Math.max(width, height));
    const side = (length: number): number => Math.max(1, Math.round(length * scale));
    const size = { width: side(width), height: side(height), pixelRatio: pixelRatio * scale };
    const shot: Shot = { type: 'png', ...size, time, frames: 1, fps: 60 };
    const stop = new AbortController();
    const timer = setTimeout(async () => {
      // A failure is reported when the file itself is recorded.
      const frame = await record(plan, shot, stop).catch(() => undefined);
      if (frame && !stop.signal.aborted) source = dataUrl('image/png', frame.bytes);
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  });
</script>

<div>
  {#if source}<img
      src={source}
      alt="Preview"
      style:background={isOpaque ? '#000' : 'var(--checker)'}
    />{/if}
</div>

<style>
  div {
    position: relative;
    flex: 1;
    margin: 20px;
  }
  img {
    position: absolute;
    inset: 0;
    max-width: 100%;
    max-height: 100%;
    margin: auto;
    box-shadow: 0 4px 20px var(--shadow-color);
  }
</style>
