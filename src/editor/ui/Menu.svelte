<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { flushSync } from 'svelte';
  import type { Anchor } from './floating.ts';
  import Keys from './Keys.svelte';
  import type { MenuItem, MenuSections } from './menu.ts';
  import Popover from './Popover.svelte';

  interface Props {
    anchor: Anchor;
    label: string;
    sections: MenuSections;
    onclose: () => void;
  }

  const { anchor, label, sections, onclose }: Props = $props();
  const filled = $derived(sections.filter((items) => items.length > 0));

  function choose(item: MenuItem): void {
    // The focus goes back first, so that the item can move it on.
    flushSync(onclose);
    item.run();
  }

  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    if (event.key === 'Tab') return flushSync(onclose);
    const items = [...event.currentTarget.querySelectorAll<HTMLElement>('button:enabled')];
    const at = items.findIndex((item) => item === document.activeElement);
    const steps = { ArrowDown: at + 1, ArrowUp: Math.max(at, 0) - 1, Home: 0, End: -1 };
    const next = steps[event.key as keyof typeof steps];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next % items.length)?.focus();
  }
</script>

<Popover {anchor} {label} {onclose}>
  <div class="menu" role="menu" aria-label={label} tabindex="-1" data-autofocus {onkeydown}>
    {#each filled as items, index (index)}
      {#if index > 0}<hr />{/if}
      {#each items as item, place (place)}
        <button
          role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
          aria-checked={item.checked}
          aria-label={item.title}
          tabindex="-1"
          disabled={item.disabled}
          onclick={() => choose(item)}
          onpointermove={(event) => event.currentTarget.focus()}
        >
          <span class="truncate">{item.title}</span>
          {#if item.checked}<Check size={14} />{/if}
          {#if item.keys}<Keys keys={item.keys} />{/if}
        </button>
      {/each}
    {/each}
  </div>
</Popover>

<style>
  .menu {
    min-width: 200px;
    max-width: 360px;
    padding: 5px;
    outline: none;
  }
  button {
    display: flex;
    align-items: center;
    gap: 8px;
    width: 100%;
    height: 26px;
    padding: 0 6px 0 9px;
    border-radius: var(--radius);
    outline: none;
    font-size: var(--text-sm);
  }
  .truncate {
    flex: 1;
    margin-right: 16px;
  }
  button:focus {
    background: var(--accent-soft);
  }
  button:disabled {
    opacity: 0.4;
  }
  hr {
    margin: 5px -5px;
    border: 0;
    border-top: 1px solid var(--line-strong);
    opacity: 0.6;
  }
</style>
