<!-- A field that shows a summary of its value, and opens the full editor beside itself. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Popover from '../ui/Popover.svelte';

  interface Props {
    label: string;
    caption?: string;
    tabindex?: number;
    width?: number;
    summary: Snippet;
    children: Snippet;
  }

  const { label, caption, tabindex, width = 280, summary, children }: Props = $props();
  let anchor = $state<Element>();
</script>

<button
  type="button"
  class="field"
  aria-label={label}
  aria-haspopup="dialog"
  aria-expanded={!!anchor}
  {tabindex}
  onclick={(event) => (anchor = anchor ? undefined : event.currentTarget)}
>
  {#if caption}<span class="caption truncate">{caption}</span>{/if}
  {@render summary()}
</button>
{#if anchor}
  <Popover {anchor} {label} onclose={() => (anchor = undefined)}>
    <div class="editor" style:width="{width}px">{@render children()}</div>
  </Popover>
{/if}

<style>
  button {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 3px 3px 3px 7px;
  }
  .caption {
    flex: 1 1 auto;
    color: var(--text-muted);
  }
  .editor {
    display: grid;
    gap: 10px;
    padding: 12px;
  }
</style>
