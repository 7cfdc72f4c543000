<!-- Stands for a node's code, and opens it under the canvas. -->
<script lang="ts">
  import Code from '@lucide/svelte/icons/code';
  import type { PortRef } from '../../graph/links.ts';
  import { dock } from './dock.svelte.ts';

  interface Props {
    owner: PortRef;
    value: string;
    label: string;
    tabindex?: number;
  }

  const { owner, value, label, tabindex }: Props = $props();
  const count = $derived(value.trim() ? value.trimEnd().split('\n').length : 0);
  const isOpen = $derived(dock.shown?.item.id === owner.node && dock.shown.port === owner.port);
</script>

<button
  type="button"
  class="field"
  aria-label="Edit {label}"
  aria-expanded={isOpen}
  {tabindex}
  onclick={() => (isOpen ? dock.close() : dock.open(owner))}
>
  <Code size={13} />
  <span class="action truncate">Edit code</span>
  <span class="count">{count === 0 ? 'Empty' : count === 1 ? '1 line' : `${count} lines`}</span>
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  button[aria-expanded='true'] {
    color: var(--accent);
  }
  .action {
    flex: 1;
    text-align: left;
  }
  .count {
    color: var(--text-faint);
    white-space: nowrap;
  }
</style>
