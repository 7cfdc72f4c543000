<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Subgraph } from '../../graph/document.ts';
  import { addPort } from '../../graph/editing/subgraph-ports.ts';
  import { renameSubgraph } from '../actions/subgraphs.ts';
  import TextField from '../controls/TextField.svelte';
  import CommandButton from '../shell/CommandButton.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import PortEditor from './PortEditor.svelte';
  import Row from './Row.svelte';
  import Section from './Section.svelte';

  const { id, subgraph }: { id: string; subgraph: Subgraph } = $props();
  const SIDES = [
    { side: 'inputs', title: 'Inputs', name: 'input' },
    { side: 'outputs', title: 'Outputs', name: 'output' },
  ] as const;
</script>

<Section title="Subgraph">
  {#snippet action()}<CommandButton small command="keep">
      Keep in my library
    </CommandButton>{/snippet}
  <Row label="Name">
    <TextField
      label="Name of the subgraph"
      value={subgraph.name}
      onchange={(name) => renameSubgraph(id, name)}
    />
  </Row>
</Section>

{#each SIDES as { side, title, name } (side)}
  <Section {title}>
    {#snippet action()}
      <Button
        small
        icon={Plus}
        label="Add an {name}"
        onclick={() =>
          editor.editDocument('Add port', (doc) => addPort(doc, { subgraph: id, side, name }, {}))}
      />
    {/snippet}
    <!-- By place, so that a field keeps the focus when its port is renamed. -->
    {#each Object.entries(subgraph[side]) as [portName, port], index (index)}
      <PortEditor ref={{ subgraph: id, side, name: portName }} {port} isFirst={index === 0} />
    {/each}
  </Section>
{/each}
