<!-- A small button that opens a few rows of settings. -->
<script lang="ts">
  import Settings from '@lucide/svelte/icons/settings-2';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import Popover from '../ui/Popover.svelte';
  import Section from './Section.svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
  let anchor = $state<Element>();
</script>

<Button
  small
  icon={Settings}
  {label}
  aria-haspopup="dialog"
  aria-expanded={!!anchor}
  onclick={(event) => (anchor = anchor ? undefined : event.currentTarget)}
/>
{#if anchor}
  <Popover {anchor} {label} placement="bottom-end" onclose={() => (anchor = undefined)}>
    <div><Section title={label}>{@render children()}</Section></div>
  </Popover>
{/if}

<style>
  div {
    width: 310px;
  }
</style>
