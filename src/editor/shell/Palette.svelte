<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { centerOf } from '../../graph/layout/boxes.ts';
  import { groupBy } from '../../graph/links.ts';
  import { addEntry, catalog } from '../actions/adding.ts';
  import { removeSubgraph } from '../actions/subgraphs.ts';
  import { dragEntry } from '../canvas/drag-items.ts';
  import { kept } from '../files/kept.svelte.ts';
  import type { Entry } from '../model/catalog.ts';
  import { camera } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { preferences } from '../state/preferences.ts';
  import Button from '../ui/Button.svelte';
  import { search } from '../ui/search.ts';
  import { untrack } from 'svelte';

  let query = $state('');
  let list: HTMLElement;
  // Most edits change the scope, but few change what can be added.
  const { subgraphs } = $derived(editor.doc);
  const place = $derived(`${editor.scope.path.length} ${editor.scope.subgraph}`);
  const entries = $derived.by(() => {
    void [subgraphs, place, kept.fragments];
    return untrack(catalog);
  });
  const found = $derived(search(entries, query));
  const groups = $derived(groupBy(found, ({ hint }) => (query.trim() ? '' : hint)));
  const unfolded = preferences.paletteGroups;

  function fold(heading: string): void {
    const others = unfolded.value.filter((other) => other !== heading);
    unfolded.value = unfolded.value.includes(heading) ? others : [...others, heading];
  }

  const add = (entry: Entry | undefined): void =>
    entry && addEntry(entry, centerOf(camera.visible));

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Enter' && event.target instanceof HTMLInputElement) add(found[0]);
    else if (!by) return;
    event.preventDefault();
    const buttons = [...list.querySelectorAll<HTMLElement>('.entry, .heading')];
    if (by) buttons[buttons.indexOf(event.target as HTMLElement) + by]?.focus();
  }
</script>

<aside class="on-panel" aria-label="Node palette">
  <label>
    <Search size={13} />
    <input
      class="field"
      type="search"
      aria-label="Search nodes"
      placeholder="Search nodes"
      bind:value={query}
      {onkeydown}
    />
  </label>
  <div bind:this={list} class="list">
    {#each groups as [heading, members], index (heading)}
      {@const isOpen = !heading || unfolded.value.includes(heading)}
      {#if heading}
        <button
          class="heading"
          aria-expanded={isOpen}
          tabindex={index === 0 ? 0 : -1}
          onclick={() => fold(heading)}
          {onkeydown}
        >
          <span class="dot" style:background={members[0]?.color}></span>
          <span class="truncate">{heading}</span>
          <ChevronRight size={13} />
        </button>
      {/if}
      <ul class={{ nested: heading && isOpen }}>
        {#each isOpen ? members : [] as entry (entry.key)}
          <li>
            <button
              class="entry"
              data-tip={entry.help}
              tabindex={!heading && entry === found[0] ? 0 : -1}
              onpointerdown={(event) => event.button === 0 && dragEntry(event, entry)}
              onclick={(event) => event.detail === 0 && add(entry)}
              {onkeydown}
            >
              {#if !heading}<span class="dot" style:background={entry.color}></span>{/if}
              <span class="truncate">{entry.title}</span>
            </button>
            {#if entry.kept !== undefined}
              <Button
                small
                icon={X}
                label="Remove {entry.title} from my library"
                onclick={() => kept.remove(entry.kept!)}
              />
            {:else if entry.subgraph !== undefined}
              <Button
                small
                icon={X}
                label="Remove {entry.title} from the document"
                onclick={() => removeSubgraph(entry.subgraph!)}
              />
            {/if}
          </li>
        {/each}
      </ul>
    {:else}
      <p>Nothing matches “{query}”.</p>
    {/each}
  </div>
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    height: 100%;
    font-size: var(--text-sm);
    user-select: none;
    -webkit-user-select: none;
  }
  label {
    --control-height: 28px;
    position: relative;
    margin: 14px 10px 4px;
  }
  label :global(svg) {
    position: absolute;
    top: 8px;
    left: 8px;
    color: var(--text-faint);
  }
  input {
    padding-left: 27px;
    border-radius: var(--radius);
  }
  .list {
    flex: 1;
    padding: 6px 6px 12px;
    overflow-y: auto;
  }
  .heading {
    width: 100%;
    height: 28px;
    font-weight: 550;
  }
  .heading :global(svg) {
    margin-left: auto;
    color: var(--text-faint);
  }
  [aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .nested {
    margin: 0 0 6px 11px;
    padding-left: 5px;
    border-left: 1px solid var(--line-strong);
    color: var(--text-muted);
  }
  p {
    padding: 8px;
    color: var(--text-faint);
    overflow-wrap: anywhere;
  }
  li {
    display: flex;
    border-radius: var(--radius);
  }
  li:hover,
  .heading:hover {
    background: var(--hover);
    color: var(--text);
  }
  li:not(:hover, :focus-within) :global(.button) {
    opacity: 0;
  }
  .entry,
  .heading {
    display: flex;
    align-items: center;
    gap: 9px;
    padding: 0 8px;
    border-radius: var(--radius);
  }
  .entry {
    flex: 1;
    height: 24px;
    cursor: grab;
    touch-action: pan-y;
  }
  .dot {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 2.5px;
  }
</style>
