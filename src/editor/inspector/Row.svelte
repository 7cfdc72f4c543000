<!-- A label, its control, and small buttons after it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    help?: string;
    /** The control goes under the label, at full width. */
    wide?: boolean;
    mark?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  const { label, help, wide, mark, actions, children }: Props = $props();
</script>

<div class={['row', { wide }]}>
  <div class="label" data-tip={help}>
    {#if mark}<span class="mark">{@render mark()}</span>{/if}
    <span class="truncate">{label}</span>
  </div>
  <div class="control">{@render children()}</div>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: clamp(96px, 30%, 168px) minmax(0, 1fr) auto;
    align-items: start;
    column-gap: 4px;
  }
  .label,
  .actions {
    display: flex;
    align-items: center;
    height: var(--control-height);
  }
  .label {
    gap: 8px;
    color: var(--text-muted);
  }
  .mark {
    flex: 0 0 11px;
    scale: 0.82;
  }
  .actions {
    grid-area: 1 / 3;
  }
  .wide .control {
    grid-column: 1 / -1;
    padding: 2px 4px 8px 0;
  }
</style>
