<script lang="ts" generics="Id extends string">
  interface Props {
    label: string;
    tabs: readonly { id: Id; title: string; count?: number }[];
    selected: Id;
  }

  let { label, tabs, selected = $bindable() }: Props = $props();

  function step(event: KeyboardEvent & { currentTarget: HTMLElement }, index: number): void {
    const by = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
    if (!by) return;
    event.preventDefault();
    const next = (index + by + tabs.length) % tabs.length;
    selected = tabs[next]?.id ?? selected;
    event.currentTarget.parentElement?.querySelectorAll('button')[next]?.focus();
  }
</script>

<div class="tabs" role="tablist" aria-label={label}>
  {#each tabs as tab, index (tab.id)}
    <button
      role="tab"
      aria-selected={tab.id === selected}
      tabindex={tab.id === selected ? 0 : -1}
      onclick={() => (selected = tab.id)}
      onkeydown={(event) => step(event, index)}
    >
      {tab.title}
      {#if tab.count}<span class="count">{tab.count}</span>{/if}
    </button>
  {/each}
</div>

<style>
  .tabs {
    display: flex;
    flex: none;
    height: var(--bar-height);
    padding: 0 6px;
    overflow-x: auto;
    box-shadow: inset 0 -1px var(--line);
    scrollbar-width: none;
  }
  button {
    position: relative;
    flex: none;
    padding: 0 8px;
    outline-offset: -4px;
    color: var(--text-faint);
    font-size: var(--text-sm);
    font-weight: 500;
  }
  button:hover,
  button[aria-selected='true'] {
    color: var(--text);
  }
  button[aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto 8px 0;
    height: 2px;
    border-radius: 2px 2px 0 0;
    background: var(--accent);
  }
  .count {
    margin-left: 2px;
    padding: 1px 5px;
    border-radius: 8px;
    background: var(--danger-soft);
    color: var(--danger);
    font-size: var(--text-xs);
  }
</style>
