<!-- The unclamped values of the pixel under the pointer. A click pins it. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { sourceType } from '../../compiler/analysis/flat-node.ts';
  import { linearToHex } from '../../plan/color.ts';
  import type { Viewer } from '../../runtime/viewer.ts';
  import { clamp, formatNumber } from '../controls/numbers.ts';
  import { framing } from './framing.svelte.ts';
  import { Paced } from './gpu/paced.ts';
  import { Replica } from './gpu/replica.ts';
  import { playback } from './playback.svelte.ts';
  import { previewPlan, sourceOf } from './preview-plan.ts';
  import { shown } from './shown.svelte.ts';

  const { viewer }: { viewer: Viewer } = $props();
  const CHANNELS: Record<string, string[]> = {
    float: ['value'],
    vec2: ['x', 'y'],
    vec3: ['x', 'y', 'z'],
    vec4: ['x', 'y', 'z', 'w'],
  };

  let uv = $state.raw<[number, number]>([0.5, 0.5]);
  let isPinned = $state(false);
  let values = $state.raw<number[]>();
  const plan = $derived(
    shown.analysis && previewPlan(shown.analysis, shown.view, { raw: true }).plan,
  );
  const source = $derived(shown.analysis && shown.view && sourceOf(shown.analysis, shown.view));
  const channels = $derived(CHANNELS[source ? sourceType(source) : ''] ?? ['R', 'G', 'B', 'A']);
  const cell = (share: number, size: number): number =>
    clamp(Math.floor(share * size), 0, size - 1);

  const replica = untrack(() => new Replica(viewer));
  let drawn = -1;
  const reading = new Paced(async () => {
    const frame = playback.drawn;
    if (frame !== drawn && !(await replica.draw(plan))) return void (values = undefined);
    drawn = frame;
    const [{ target }, pixel] = [replica, new Float32Array(4)];
    const [x, y] = [cell(uv[0], target.width), cell(uv[1], target.height)];
    await viewer.player.renderer.readRenderTargetPixelsAsync(target, x, y, 1, 1, pixel);
    values = [...pixel];
  });
  $effect(() => {
    void playback.drawn;
    reading.request(!playback.playing);
  });
  $effect(() => {
    void uv;
    reading.request(true);
  });
  onDestroy(() => [reading.stop(), replica.dispose()]);

  function follow(event: MouseEvent): void {
    if (event.target !== viewer.canvas) return;
    if (event.type === 'click') isPinned = !isPinned;
    else if (isPinned) return;
    const { left, bottom, width, height } = viewer.canvas.getBoundingClientRect();
    uv = [(event.clientX - left) / width, (bottom - event.clientY) / height];
  }
</script>

<svelte:window onpointermove={follow} onclick={follow} />

<span
  class={['mark', { pinned: isPinned }]}
  style:left="{uv[0] * 100}%"
  style:bottom="{uv[1] * 100}%"
></span>
<div role="group" aria-label="Pixel values">
  <dl class={{ left: uv[0] > 0.55 && uv[1] < 0.6 }}>
    {#each channels as name, index (name)}
      <dt>{name}</dt>
      <dd>{values ? formatNumber(values[index]!, 5) : '…'}</dd>
    {/each}
    {#if values && channels[0] === 'R' && values.every(Number.isFinite)}
      {@const hex = linearToHex(values)}
      <dt>
        <span class="swatch" style:background={hex}></span><span class="visually-hidden">sRGB</span>
      </dt>
      <dd>{hex}</dd>
    {/if}
    <dt class="place">at</dt>
    <dd class="place">
      {cell(uv[0], framing.picture.width)}, {cell(uv[1], framing.picture.height)}
    </dd>
  </dl>
</div>

<style>
  .mark,
  dl {
    position: absolute;
    pointer-events: none;
  }
  .mark {
    width: 13px;
    height: 13px;
    margin: -6.5px;
    border: 1.5px solid #fff;
    border-radius: 50%;
    box-shadow:
      0 0 0 1px #0009,
      inset 0 0 0 1px #0009;
  }
  .pinned {
    border-radius: 2px;
  }
  dl {
    right: 8px;
    bottom: 8px;
    display: grid;
    grid-template-columns: auto minmax(10ch, auto);
    gap: 1px 10px;
    padding: 7px 10px;
    border-radius: 8px;
    background: var(--panel);
    box-shadow:
      0 0 0 1px var(--line),
      0 2px 8px var(--shadow-color);
    font: var(--text-xs) / 1.4 var(--font-mono);
    white-space: nowrap;
  }
  .left {
    right: auto;
    left: 8px;
  }
  dt,
  .place {
    color: var(--text-faint);
  }
  dd {
    text-align: right;
  }
  .swatch {
    display: inline-block;
    width: 9px;
    height: 9px;
    border-radius: 2px;
    box-shadow: 0 0 0 1px var(--line-strong);
  }
</style>
