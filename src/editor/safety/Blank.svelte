<!-- Says why there is no picture, where the picture would be. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, text, children }: { title: string; text: string; children?: Snippet } = $props();
</script>

<div role="alert">
  <b>{title}</b>
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: safe center;
    justify-items: center;
    gap: 4px;
    padding: 12px 24px;
    overflow: auto;
    background: var(--canvas);
    text-align: center;
  }
  b {
    font-weight: 600;
  }
  p {
    max-width: 330px;
    margin-bottom: 10px;
    color: var(--text-muted);
    font-size: var(--text-sm);
    text-wrap: balance;
  }
</style>
