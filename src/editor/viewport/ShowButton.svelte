<!-- Shows one output of a node in the viewport. It appears when the pointer is over the node. -->
<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import { shown } from './shown.svelte.ts';

  const {
    node,
    output,
    name,
    tabindex,
  }: { node: string; output: string; name: string; tabindex: number } = $props();
</script>

<button
  aria-label="Show {name} in the viewport"
  aria-pressed={!!shown.view && shown.isShowing(node, output)}
  data-tip="Show in the viewport"
  data-keys="V"
  {tabindex}
  onclick={() => shown.toggle(node, output)}
>
  <Eye size={12} />
</button>

<style>
  button {
    flex: none;
    padding: 3px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    line-height: 0;
  }
  :global(.node:not(:hover, .selected)) button[aria-pressed='false'] {
    display: none;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
