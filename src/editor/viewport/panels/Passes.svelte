<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Pass } from '../../../plan/plan.ts';
  import { goToNode } from '../../actions/navigation.ts';
  import Toggle from '../../controls/Toggle.svelte';
  import { showing } from '../gpu/lens.ts';
  import { Paced } from '../gpu/paced.ts';
  import { surveyPasses } from '../gpu/pass-survey.ts';
  import type { PassSample } from '../gpu/pass-survey.ts';
  import { passColor } from '../plan-facts.ts';
  import { playback } from '../playback.svelte.ts';
  import { shown } from '../shown.svelte.ts';
  import { tools } from '../tools.svelte.ts';

  const LEAST_REST_MS = 400;
  const FORMATS = { rgba16f: 'half float', rgba32f: 'float', r32f: 'one float' };

  let samples = $state.raw(new Map<string, PassSample>());
  const passes = $derived(shown.plan?.passes ?? []);
  const total = $derived(passes.reduce((sum, { id }) => sum + (samples.get(id)?.ms ?? 0), 0));

  const surveying = new Paced(async () => {
    const { viewer, lens } = playback;
    if (viewer && lens) samples = await surveyPasses(viewer.player, lens);
  }, LEAST_REST_MS);
  $effect(() => {
    void playback.drawn;
    surveying.request(!playback.playing);
  });
  onDestroy(() => surveying.stop());

  const milliseconds = (ms: number): string => `${ms.toFixed(ms < 1 ? 2 : ms < 100 ? 1 : 0)} ms`;

  function targetOf({ id, target: targetId }: Pass): string {
    const target = shown.plan?.targets.find((each) => each.id === targetId);
    const words = [
      samples.get(id)?.size.join(' × '),
      target ? FORMATS[target.format] : 'screen',
      target?.history && 'kept for the next frame',
      target?.scene && 'with depth',
    ];
    return words.filter(Boolean).join(' · ');
  }
</script>

<div class="summary">
  <p>
    {passes.length}
    {passes.length === 1 ? 'pass' : 'passes'}{total > 0 ? ` · ${milliseconds(total)} a frame` : ''}
  </p>
  <span>Tint nodes</span>
  <Toggle
    label="Tint nodes by pass"
    value={tools.tint}
    onchange={(value) => (tools.tint = value)}
  />
</div>
<ul aria-label="Passes">
  {#each passes as pass, index (pass.id)}
    {@const sample = samples.get(pass.id)}
    <li>
      <button style:--color={passColor(index)} onclick={() => goToNode(pass.path)}>
        <canvas aria-hidden="true" {@attach showing(sample?.image)}></canvas>
        <b class="truncate"><i></i>{index + 1}. {pass.label}</b>
        <span class="time">{sample?.ms === undefined ? '' : milliseconds(sample.ms)}</span>
        <span class="reason">Because {pass.reason}.</span>
        <span class="target truncate">{targetOf(pass)}</span>
        <span class="share" style:--share="{total > 0 ? (100 * (sample?.ms ?? 0)) / total : 0}%"
        ></span>
      </button>
    </li>
  {/each}
</ul>

<style>
  .summary {
    position: sticky;
    top: 0;
    z-index: 1;
    display: grid;
    grid-template-columns: 1fr auto auto;
    align-items: center;
    gap: 8px;
    padding: 6px 14px;
    background: var(--panel);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  ul {
    padding: 0 6px 8px;
  }
  button {
    display: grid;
    grid-template-columns: 80px minmax(0, 1fr) 56px;
    align-items: center;
    gap: 0 10px;
    width: 100%;
    padding: 6px 8px;
    border-radius: var(--radius);
    font-size: var(--text-xs);
  }
  button:hover {
    background: var(--hover);
  }
  canvas {
    grid-row: span 3;
    width: 80px;
    height: 52px;
    border-radius: var(--radius-sm);
    background: var(--field);
    object-fit: cover;
  }
  b {
    font-size: var(--text-sm);
    font-weight: 600;
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 6px;
    border-radius: 50%;
    background: var(--color);
  }
  .time {
    color: var(--text-muted);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .reason {
    grid-column: span 2;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  .target {
    color: var(--text-faint);
  }
  .share {
    height: 3px;
    border-radius: 2px;
    background: linear-gradient(to right, var(--color) var(--share), var(--line) 0);
  }
</style>
