<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Pin from '@lucide/svelte/icons/pin';
  import Unplug from '@lucide/svelte/icons/unplug';
  import { searchConnections } from '../actions/adding.ts';
  import {
    canExpose,
    inputMenu,
    inputState,
    resetValue,
    setValue,
    toggleExposed,
  } from '../actions/inputs.ts';
  import { disconnect } from '../actions/wires.ts';
  import TypeMark from '../canvas/TypeMark.svelte';
  import ValueControl from '../controls/ValueControl.svelte';
  import { portType, wireId } from '../model/diagram.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import { socketName } from '../model/wiring.ts';
  import { board } from '../state/board.svelte.ts';
  import Button from '../ui/Button.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import ParameterSettings from './ParameterSettings.svelte';
  import Row from './Row.svelte';
  import SettingsButton from './SettingsButton.svelte';

  const { item, name }: { item: NodeItem; name: string } = $props();
  const input = $derived(inputState(item, name));
  const { ref, port, label, control, value, parameter } = $derived(input);
  const wire = $derived(board.diagram.wires.get(wireId(ref)));
  const source = $derived(
    wire && socketName(board.diagram.nodes.get(wire.from.node)!, 'outputs', wire.from.port),
  );
  const unset = $derived(
    input.standIn
      ? `Reads ${input.standIn}`
      : input.isWired
        ? 'A missing node'
        : port
          ? 'Not connected'
          : JSON.stringify(value),
  );
</script>

<Row {label} help={port?.help} wide={['gradient', 'curve', 'matrix'].includes(control?.kind ?? '')}>
  {#snippet mark()}
    {#if port && port.read !== 'setting'}<TypeMark
        type={portType(item, 'inputs', name)}
        filled={input.isWired}
      />{/if}
  {/snippet}

  <div class="control">
    {#if control && value !== undefined}
      <div>
        <ValueControl
          {control}
          {value}
          {label}
          range={input.range}
          owner={ref}
          onchange={(next) => setValue(input, next)}
          onreset={() => resetValue(input)}
        />
      </div>
    {:else}
      <button
        class="field source"
        aria-label="Connect {label}: {source ?? unset}"
        onclick={(event) => searchConnections({ ...ref, side: 'inputs' }, event.currentTarget)}
      >
        <span class={['truncate', { unset: !source }]}>{source ? `← ${source}` : unset}</span>
        {#if wire?.conversion}<span class="unset truncate">{wire.conversion}</span>{/if}
      </button>
    {/if}
    {#if parameter !== undefined}
      <SettingsButton label="Parameter settings">
        <ParameterSettings name={parameter} />
      </SettingsButton>
    {/if}
  </div>

  {#snippet actions()}
    {#if input.isWired}
      <Button small icon={Unplug} label="Disconnect {label}" onclick={() => disconnect(ref)} />
    {:else}
      <Button
        small
        icon={Pin}
        label="Expose {label} as a parameter"
        aria-pressed={parameter !== undefined}
        disabled={!canExpose(input)}
        onclick={() => toggleExposed(item, input)}
      />
    {/if}
    <MenuButton
      small
      icon={Ellipsis}
      label="More for {label}"
      sections={() => inputMenu(item, input)}
    />
  {/snippet}
</Row>

<style>
  .control {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .control > :first-child {
    flex: 1;
    min-width: 0;
  }
  .source {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    box-shadow: inset 0 0 0 1px var(--line);
  }
  .source:not(:hover) {
    background: none;
  }
  .unset {
    color: var(--text-faint);
  }
</style>
