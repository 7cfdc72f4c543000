<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, action, children }: { title?: string; action?: Snippet; children: Snippet } =
    $props();
</script>

<div class="section">
  {#if title}
    <div class="heading">
      <h2 class="section-title">{title}</h2>
      {@render action?.()}
    </div>
  {/if}
  {@render children()}
</div>

<style>
  .section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 12px 10px 12px 14px;
    font-size: var(--text-sm);
  }
  .section + :global(.section) {
    border-top: 1px solid var(--line);
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 2px;
  }
  .section :global(.help) {
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  .section :global(.buttons) {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
  }
</style>
