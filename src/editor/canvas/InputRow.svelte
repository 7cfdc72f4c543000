<script lang="ts">
  import { inputState, resetValue, setValue } from '../actions/inputs.ts';
  import ValueControl from '../controls/ValueControl.svelte';
  import { NEW_PORT } from '../model/node-shape.ts';
  import type { NodeItem } from '../model/diagram.ts';

  const { item, name, tabindex }: { item: NodeItem; name: string; tabindex: number } = $props();
  const input = $derived(inputState(item, name));
  const isFaulty = $derived(
    item.problems.some(({ port, severity }) => port === name && severity === 'error'),
  );
</script>

<div
  class={['row', { exposed: input.parameter !== undefined, faulty: isFaulty }]}
  data-input={name === NEW_PORT ? undefined : name}
>
  {#if input.control && input.value !== undefined}
    <ValueControl
      compact
      control={input.control}
      value={input.value}
      label={input.label}
      range={input.range}
      owner={input.ref}
      {tabindex}
      onchange={(value) => setValue(input, value)}
      onreset={() => resetValue(input)}
    />
  {:else}
    <p class={{ spare: name === NEW_PORT }}>
      <span class="truncate">{input.label}</span>
      {#if input.standIn}
        <span
          class="stand-in truncate"
          data-tip="Reads {input.standIn} until something is wired to it"
        >
          {input.standIn}
        </span>
      {/if}
    </p>
  {/if}
</div>

<style>
  .row {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    height: var(--row);
    padding: 0 7px 0 9px;
  }
  p {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
    padding-left: var(--caption-indent);
    color: var(--text-muted);
  }
  .spare {
    color: var(--text-faint);
    font-style: italic;
  }
  .stand-in {
    flex: 0 1000 auto;
    padding: 0 6px;
    border-radius: 8px;
    box-shadow: inset 0 0 0 1px var(--line-strong);
    color: var(--text-faint);
    font-size: 10px;
    line-height: 16px;
  }
  .exposed::after {
    content: '';
    position: absolute;
    inset: 4px 2px 4px auto;
    width: 2px;
    border-radius: 1px;
    background: var(--accent);
  }
  .faulty {
    --text-muted: var(--danger);
  }
</style>
