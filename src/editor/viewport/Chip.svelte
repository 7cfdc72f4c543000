<!-- A few words and buttons that float over the picture. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { text, children }: { text?: string; children?: Snippet } = $props();
</script>

<div class="chip">
  {#if text}<span class="truncate">{text}</span>{/if}
  {@render children?.()}
</div>

<style>
  .chip {
    display: flex;
    align-items: center;
    gap: 2px;
    max-width: 100%;
    height: 30px;
    padding: 0 3px;
    border-radius: 8px;
    background: var(--panel);
    box-shadow:
      0 0 0 1px var(--line),
      0 2px 8px var(--shadow-color);
    font-size: var(--text-sm);
    cursor: default;
    pointer-events: auto;
  }
  span {
    padding: 0 7px;
  }
</style>
