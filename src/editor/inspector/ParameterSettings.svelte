<script lang="ts">
  import { own } from '../../graph/document.ts';
  import type { Parameter } from '../../graph/document.ts';
  import { setOptional } from '../../graph/editing/edits.ts';
  import { identifier, renameParameter } from '../../graph/editing/parameters.ts';
  import TextField from '../controls/TextField.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import RangeFields from './RangeFields.svelte';
  import Row from './Row.svelte';

  const { name }: { name: string } = $props();
  const parameter = $derived(own(editor.doc.parameters, name));

  function set<Key extends keyof Parameter>(key: Key, value: Parameter[Key] | undefined): void {
    editor.editDocument('Change parameter', (doc) =>
      setOptional(doc.parameters![name]!, key, value),
    );
  }

  function rename(text: string): void {
    editor.editDocument('Rename parameter', (doc) =>
      renameParameter(doc, name, identifier(text, name)),
    );
  }
</script>

{#if parameter}
  <Row label="Label">
    <TextField
      label="Label of the parameter"
      value={parameter.label ?? ''}
      placeholder={name}
      onchange={(text) => set('label', text.trim() || undefined)}
    />
  </Row>
  <Row label="Name in code" help="Its name in exports, and in tidewire render --set">
    <TextField label="Name of the parameter in code" value={name} onchange={rename} />
  </Row>
  {#if parameter.type !== 'setting' && parameter.type !== 'color'}
    <RangeFields range={parameter} onchange={set} />
  {/if}
{/if}
