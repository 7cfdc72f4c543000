<!-- A list to search and choose from: nodes, commands or ports. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { flushSync } from 'svelte';
  import type { Anchor } from './floating.ts';
  import Keys from './Keys.svelte';
  import Popover from './Popover.svelte';
  import { search } from './search.ts';
  import type { Choice, Choices } from './search.ts';

  const { anchor, label, placeholder, choices, onclose }: Choices & Props = $props();
  interface Props {
    anchor: Anchor;
    onclose: () => void;
  }

  const MOST_SHOWN = 300;
  const id = $props.id();
  let query = $state('');
  let index = $state(0);
  const found = $derived(search(choices, query).slice(0, MOST_SHOWN));
  const hasHelp = $derived(choices.some((choice) => choice.help));

  function choose(choice: Choice | undefined): void {
    if (!choice) return;
    flushSync(onclose);
    choice.run();
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!by && event.key !== 'Enter' && event.key !== 'Tab') return;
    event.preventDefault();
    if (event.key === 'Enter') return choose(found[index]);
    index = (index + (by ?? (event.shiftKey ? -1 : 1)) + found.length) % (found.length || 1);
    document.getElementById(`${id}-${index}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Popover {anchor} {label} {onclose}>
  <div class="picker">
    <label>
      <Search size={14} />
      <input
        role="combobox"
        aria-label={label}
        aria-expanded={found.length > 0}
        aria-controls="{id}-list"
        aria-activedescendant={found[index] && `${id}-${index}`}
        autocomplete="off"
        spellcheck="false"
        data-autofocus
        {placeholder}
        bind:value={query}
        oninput={() => (index = 0)}
        {onkeydown}
      />
    </label>
    {#key query}
      <div id="{id}-list" class="list" role="listbox" aria-label={label} hidden={!found.length}>
        {#each found as choice, place (choice)}
          <button
            id="{id}-{place}"
            role="option"
            tabindex="-1"
            aria-selected={place === index}
            onpointermove={() => (index = place)}
            onclick={() => choose(choice)}
          >
            {#if choice.color}<span class="dot" style:background={choice.color}></span>{/if}
            <span class="title truncate">{choice.title}</span>
            <span class="hint truncate">{choice.hint}</span>
            {#if choice.keys}<Keys keys={choice.keys} />{/if}
          </button>
        {/each}
      </div>
    {/key}
    {#if found.length === 0}
      <p class="empty">{query ? `Nothing matches “${query}”.` : 'Nothing fits here.'}</p>
    {:else if hasHelp}
      <p class="help"><span>{found[index]?.help}</span></p>
    {/if}
  </div>
</Popover>

<style>
  .picker {
    display: flex;
    flex-direction: column;
    width: 320px;
    height: 372px;
    font-size: var(--text-sm);
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0 12px;
    border-bottom: 1px solid var(--line-strong);
    color: var(--text-faint);
  }
  input {
    flex: 1;
    height: 38px;
    outline: none;
    color: var(--text);
    font-size: var(--text-md);
  }
  .list {
    flex: 1;
    padding: 5px;
    overflow-y: auto;
    scroll-padding: 5px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 9px;
    width: 100%;
    height: 26px;
    padding: 0 8px;
    border-radius: var(--radius);
  }
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
  .dot {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 2.5px;
  }
  .hint {
    flex: 1;
    color: var(--text-muted);
    font-size: var(--text-xs);
    text-align: right;
  }
  p {
    padding: 8px 13px;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  .help {
    flex: none;
    height: 70px;
    border-top: 1px solid var(--line-strong);
  }
  .help span {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }
</style>
