<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import X from '@lucide/svelte/icons/x';
  import { isDataType } from '../../definition/conversion.ts';
  import { portLabel } from '../../definition/ports.ts';
  import { DATA_TYPES, OBJECT_TYPES } from '../../graph/document.ts';
  import type { Literal, SubgraphPort, WireType } from '../../graph/document.ts';
  import { setOptional } from '../../graph/editing/edits.ts';
  import { identifier } from '../../graph/editing/parameters.ts';
  import { movePortUp, removePort, renamePort } from '../../graph/editing/subgraph-ports.ts';
  import type { SubgraphPortRef } from '../../graph/editing/subgraph-ports.ts';
  import TypeMark from '../canvas/TypeMark.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import ValueControl from '../controls/ValueControl.svelte';
  import { asType, inWords, naturalType } from '../model/values.ts';
  import { typeName } from '../model/wiring.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import RangeFields from './RangeFields.svelte';
  import Row from './Row.svelte';
  import SettingsButton from './SettingsButton.svelte';

  const { ref, port, isFirst }: { ref: SubgraphPortRef; port: SubgraphPort; isFirst: boolean } =
    $props();
  const TYPES = [
    { value: '' as const, title: 'Any type' },
    ...[...DATA_TYPES, ...OBJECT_TYPES].map((value) => ({
      value,
      title: inWords(typeName(value)),
    })),
  ];
  const label = $derived(portLabel(ref.name, port));
  const kind = $derived(port.type ?? naturalType(port.default) ?? 'float');

  function change(edit: (port: SubgraphPort) => void): void {
    editor.editDocument('Change port', (doc) =>
      edit(doc.subgraphs![ref.subgraph]![ref.side][ref.name]!),
    );
  }

  /** The name in the file follows the label, which is kept only if the name cannot say it. */
  function rename(text: string): void {
    if (text.trim() === '') return;
    editor.editDocument('Rename port', (doc) => {
      const name = renamePort(doc, ref, identifier(text, ref.name));
      const wanted = text.trim() === portLabel(name, {}) ? undefined : text.trim();
      setOptional(doc.subgraphs![ref.subgraph]![ref.side][name]!, 'label', wanted);
    });
  }

  function setType(type: WireType | ''): void {
    change((draft) => {
      setOptional(draft, 'type', type || undefined);
      if (type === '' || port.default === undefined) return;
      setOptional(draft, 'default', isDataType(type) ? asType(port.default, type) : undefined);
    });
  }
</script>

<div class="port" role="group" aria-label="Port {label}">
  <TypeMark type={port.type ?? 'any'} />
  <TextField label="Name of the port" value={label} onchange={rename} />
  <Select label="Type of the port" value={port.type ?? ''} options={TYPES} onchange={setType} />
  <div class="actions">
    {#if ref.side === 'inputs' && isDataType(kind)}
      <SettingsButton label="Default and range">
        <Row label="Default">
          <ValueControl
            label="Default"
            control={{ kind }}
            range={{ min: port.min, max: port.max, step: port.step }}
            value={port.default ?? 0}
            onchange={(value) => change((draft) => (draft.default = value as Literal))}
          />
        </Row>
        {#if kind !== 'color'}
          <RangeFields
            range={port}
            onchange={(key, value) => change((draft) => setOptional(draft, key, value))}
          />
        {/if}
      </SettingsButton>
    {/if}
    <Button
      small
      icon={ArrowUp}
      label="Move up"
      disabled={isFirst}
      onclick={() => editor.editDocument('Move port', (doc) => movePortUp(doc, ref))}
    />
    <Button
      small
      icon={X}
      label="Remove the port"
      onclick={() => editor.editDocument('Remove port', (doc) => removePort(doc, ref))}
    />
  </div>
</div>

<style>
  .port {
    display: grid;
    grid-template-columns: 15px minmax(0, 1fr) 96px 72px;
    align-items: center;
    gap: 4px;
  }
  .actions {
    display: flex;
    justify-content: flex-end;
  }
</style>
