<script lang="ts">
  import { isBoundary } from '../../graph/editing/clipboard.ts';
  import { own } from '../../graph/document.ts';
  import { setOptional } from '../../graph/editing/edits.ts';
  import { rename } from '../actions/arranging.ts';
  import { commands, isEnabled } from '../actions/commands.ts';
  import type { CommandId } from '../actions/commands.ts';
  import ColorField from '../controls/ColorField.svelte';
  import TextField from '../controls/TextField.svelte';
  import { wireId } from '../model/diagram.ts';
  import { countOf, soleItem } from '../model/selection.ts';
  import { asHex } from '../model/values.ts';
  import { socketName, typeName } from '../model/wiring.ts';
  import CommandButton from '../shell/CommandButton.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import DocumentInspector from './DocumentInspector.svelte';
  import NodeInspector from './NodeInspector.svelte';
  import Row from './Row.svelte';
  import Section from './Section.svelte';
  import SubgraphInspector from './SubgraphInspector.svelte';

  const { selection, scope } = $derived(editor);
  const { nodes, frames, notes, wires } = $derived(board.diagram);
  const count = $derived(countOf(selection));
  const subgraph = $derived(own(scope.doc.subgraphs, scope.subgraph ?? ''));
  const node = $derived(nodes.get(editor.activeNode ?? ''));
  const frame = $derived(frames.get(soleItem(selection, 'frames') ?? ''));
  const note = $derived(notes.get(soleItem(selection, 'notes') ?? ''));
  const wire = $derived(selection.wire && wires.get(wireId(selection.wire)));

  /** Follows the selection once the press that changed it has committed what was being typed. */
  function commitTyping({ target }: PointerEvent): void {
    const field = document.activeElement;
    if (field instanceof HTMLElement && field !== target && field.matches('input, textarea')) {
      if (field.closest('[role=tabpanel]')) field.blur();
    }
  }
</script>

<svelte:window onpointerdowncapture={commitTyping} />

{#snippet buttons(ids: CommandId[])}
  <div class="buttons">
    {#each ids.filter((id) => isEnabled(commands[id])) as command (command)}
      <CommandButton {command}>{commands[command].title}</CommandButton>
    {/each}
  </div>
{/snippet}

{#if subgraph && (count === 0 || isBoundary(node?.node))}
  <SubgraphInspector id={scope.subgraph ?? ''} {subgraph} />
{:else if node}
  {#key node.id}<NodeInspector item={node} />{/key}
{:else if frame}
  {@const { id } = frame}
  <Section title="Frame">
    <Row label="Title">
      <TextField
        label="Title of the frame"
        value={frame.frame.title}
        onchange={(text) => rename('frames', id, text)}
      />
    </Row>
    <Row label="Colour">
      <ColorField
        label="Colour of the frame"
        value={asHex(frame.frame.color ?? '#7d8896')}
        onchange={(color) =>
          editor.edit('Colour frame', (graph) => setOptional(graph.frames![id]!, 'color', color))}
      />
    </Row>
  </Section>
  <Section>{@render buttons(['group', 'tidy', 'duplicate', 'delete'])}</Section>
{:else if note}
  <Section title="Note">
    <TextField
      multiline
      label="Text of the note"
      value={note.note.text}
      onchange={(text) => rename('notes', note.id, text)}
    />
  </Section>
{:else if wire}
  <Section title="Wire">
    <p class="help">
      Carries a {typeName(wire.type)} from {socketName(
        nodes.get(wire.from.node)!,
        'outputs',
        wire.from.port,
      )}
      to {socketName(nodes.get(wire.to.node)!, 'inputs', wire.to.port)}{wire.conversion
        ? ` (${wire.conversion})`
        : ''}.
    </p>
  </Section>
  <Section>{@render buttons(['delete'])}</Section>
{:else if count > 0}
  <Section title="{count} selected">
    {@render buttons(['group', 'frame', 'tidy', 'duplicate', 'bypass', 'collapse', 'delete'])}
  </Section>
{:else if scope.isBuiltIn}
  <Section title={scope.titles.at(-1)}>
    <p class="help">
      This is how the built-in node works. Change anything here, and it becomes a subgraph of your
      own.
    </p>
  </Section>
{:else}
  <DocumentInspector />
{/if}
