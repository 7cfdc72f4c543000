<script lang="ts">
  import Dialog from '../ui/Dialog.svelte';
  import { recovery } from './recovery.svelte.ts';

  const { onclose }: { onclose: () => void } = $props();
  const MOST_SHOWN = 200;
  const more = $derived(recovery.damage.length - MOST_SHOWN);
</script>

<Dialog title="What was set aside" width={620} {onclose}>
  <ul>
    {#each recovery.damage.slice(0, MOST_SHOWN) as fault, index (index)}
      <li>
        <span class="place">Line {fault.line}, column {fault.column}</span>
        <span>{fault.message}</span>
        <span class="outcome">{fault.outcome}</span>
      </li>
    {/each}
    {#if more > 0}<li><span class="outcome">And {more} more</span></li>{/if}
  </ul>
  {#snippet footer()}
    <p>All of it is still in the file. Mend it in a text editor and open it again.</p>
  {/snippet}
</Dialog>

<style>
  ul {
    display: grid;
    gap: 14px;
  }
  li {
    display: grid;
    grid-template-columns: 136px minmax(0, 1fr);
    align-items: baseline;
    gap: 1px 12px;
    overflow-wrap: anywhere;
  }
  .place,
  .outcome,
  p {
    color: var(--text-faint);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
  }
  .outcome {
    grid-column: 2;
  }
  p {
    flex: 1;
  }
</style>
