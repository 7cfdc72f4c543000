<script lang="ts" generics="Value extends string">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  interface Props {
    value: Value;
    options: readonly { value: Value; title: string }[];
    label: string;
    /** Text to show inside the field, before the value. */
    caption?: string;
    tabindex?: number;
    onchange: (value: Value) => void;
  }

  const { value, options, label, caption, tabindex, onchange }: Props = $props();
  const chosen = $derived(options.find((option) => option.value === value));
</script>

<div class="field select">
  {#if caption}<span class="caption truncate" aria-hidden="true">{caption}</span>{/if}
  <span class="chosen truncate" aria-hidden="true">{chosen?.title ?? value}</span>
  <ChevronDown size={12} />
  <select
    aria-label={label}
    {tabindex}
    {value}
    onchange={(event) => onchange(event.currentTarget.value as Value)}
  >
    {#each options as option (option.value)}
      <option value={option.value}>{option.title}</option>
    {/each}
  </select>
</div>

<style>
  .select {
    position: relative;
    display: flex;
    align-items: center;
    gap: 4px;
    min-width: 0;
    padding-right: 4px;
  }
  .select:has(:focus-visible) {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .caption {
    flex: 1 100 auto;
    color: var(--text-muted);
  }
  .chosen:first-child {
    flex: 1;
  }
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    background: var(--raised);
    font-size: var(--text-sm);
    opacity: 0;
    cursor: pointer;
  }
</style>
