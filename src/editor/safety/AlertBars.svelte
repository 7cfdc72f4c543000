<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import Button from '../ui/Button.svelte';
  import { alerts } from './alerts.svelte.ts';

  /** The others wait their turn, so that the bars never crowd the editor out. */
  const MOST_SHOWN = 3;
</script>

{#each alerts.shown.slice(-MOST_SHOWN) as [subject, { tone, title, text, actions = [] }] (subject)}
  {@const Mark = tone === 'danger' ? CircleAlert : TriangleAlert}
  <div role="alert" style:--tone="var(--{tone})" style:background="var(--{tone}-soft)">
    <Mark size={15} color="var(--tone)" />
    <p><b>{title}</b> {text}</p>
    {#each actions as { label, run } (label)}
      <Button small onclick={run}>{label}</Button>
    {/each}
    <Button small icon={X} label="Dismiss" onclick={() => alerts.clear(subject)} />
  </div>
{/each}

<style>
  div {
    --line-strong: color-mix(in srgb, var(--tone) 55%, transparent);
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    padding: 6px 10px 6px 16px;
    border-bottom: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
    font-size: var(--text-sm);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  b {
    margin-right: 4px;
    color: var(--tone);
    font-weight: 600;
  }
</style>
