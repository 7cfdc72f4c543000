<script lang="ts">
  import Ban from '@lucide/svelte/icons/ban';
  import Layers from '@lucide/svelte/icons/layers-2';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { setOptional } from '../../graph/editing/edits.ts';
  import { canEnter } from '../actions/navigation.ts';
  import { instanceOf } from '../actions/subgraphs.ts';
  import TextField from '../controls/TextField.svelte';
  import { categoryColor } from '../model/categories.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import CommandButton from '../shell/CommandButton.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import InputEditor from './InputEditor.svelte';
  import Section from './Section.svelte';

  const { item }: { item: NodeItem } = $props();
  const { id, node, definition, problems } = $derived(item);
  const ports = $derived(Object.entries(definition?.inputs ?? {}));
  const namesOf = (advanced: boolean): string[] =>
    ports.filter(([, port]) => !!port.advanced === advanced).map(([name]) => name);
  const unknown = $derived(
    Object.keys(node.inputs ?? {}).filter((name) => !ports.some(([known]) => known === name)),
  );
  const groups = $derived({ Inputs: [...namesOf(false), ...unknown], Advanced: namesOf(true) });

  function relabel(text: string): void {
    const label = text.trim() === definition?.title ? '' : text.trim();
    editor.edit('Rename', (graph) => setOptional(graph.nodes[id]!, 'label', label || undefined));
  }
</script>

<Section>
  <div class="heading">
    <span class="dot" style:background={categoryColor(definition?.category)}></span>
    <div class="name">
      <TextField label="Label of the node" value={item.title} onchange={relabel} />
    </div>
    {#if canEnter(id)}<CommandButton small command="enter" icon={Layers}>Open</CommandButton>{/if}
    <CommandButton small command="bypass" icon={Ban} />
    <CommandButton small command="delete" icon={Trash} />
  </div>
  {#if definition}
    <p class="help">
      {#if item.title !== definition.title}<b>{definition.title}.</b>{/if}
      {definition.help}
    </p>
  {/if}
  {#each problems as problem, index (index)}
    <p class={['problem', problem.severity]}>{problem.message}</p>
  {/each}
  {#if instanceOf(id) !== undefined}
    <div class="buttons">
      <CommandButton small command="ungroup">Ungroup</CommandButton>
      <CommandButton small command="keep">Keep in my library</CommandButton>
    </div>
  {/if}
</Section>

{#each Object.entries(groups) as [title, names] (title)}
  {#if names.length > 0}
    <Section {title}>
      {#each names as name (name)}<InputEditor {item} {name} />{/each}
    </Section>
  {/if}
{/each}

<style>
  .heading {
    display: flex;
    align-items: center;
    gap: 2px;
    margin-top: -4px;
  }
  .dot {
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
  .name {
    --control-background: transparent;
    --control-text: 14px;
    flex: 1;
    font-weight: 600;
  }
  b {
    color: var(--text);
    font-weight: 500;
  }
  .problem {
    margin-top: 4px;
    padding: 6px 10px;
    border-radius: var(--radius);
    background: var(--warning-soft);
    color: var(--warning);
    overflow-wrap: anywhere;
  }
  .error {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .buttons {
    margin-top: 4px;
  }
</style>
