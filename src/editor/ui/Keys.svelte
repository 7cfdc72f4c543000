<script lang="ts">
  import { keyNames } from './keys.ts';

  const { keys }: { keys: string } = $props();
</script>

<span class="keys">
  {#each keyNames(keys) as name (name)}<kbd>{name}</kbd>{/each}
</span>

<style>
  .keys {
    display: inline-flex;
    flex: none;
    gap: 2px;
  }
  kbd {
    min-width: 17px;
    padding: 0 4px;
    border-radius: var(--radius-sm);
    background: var(--hover);
    color: var(--text-muted);
    font: 500 10.5px / 17px var(--font);
    text-align: center;
  }
</style>
