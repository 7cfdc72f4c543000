<!-- The code of one node, under the canvas, so that its ports and its picture stay in view. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import * as v from 'valibot';
  import { untrack } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import { inputState, setValue } from '../actions/inputs.ts';
  import { clamp } from '../controls/numbers.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import { labelOf } from '../model/wiring.ts';
  import { camera } from '../state/camera.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { Remembered } from '../state/remembered.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import { codeEditor } from './code-editor.svelte.ts';
  import { codePortsOf, dock } from './dock.svelte.ts';

  const LOWEST = 140;
  const LOWEST_CANVAS = 200;

  const { item, port }: { item: NodeItem; port: string } = $props();
  const preferred = new Remembered('code-height', v.number(), 340);
  const max = $derived(Math.max(LOWEST, (innerHeight.current ?? 0) - LOWEST_CANVAS));
  const size = $derived(clamp(preferred.value, LOWEST, max));

  const input = $derived(inputState(item, port));
  const problems = $derived(item.problems.filter(({ severity }) => severity === 'error'));
  const tabs = $derived(
    codePortsOf(item).map((id) => ({
      id,
      title: labelOf(item, 'inputs', id),
      count: problems.filter((problem) => problem.port === id).length,
    })),
  );
  /** Each text has its own undo history and cursor. */
  const subject = $derived(JSON.stringify([dock.place, item.id, port]));

  $effect(() => {
    const { activeNode } = editor;
    untrack(() => dock.follow(activeNode));
  });

  function edit(element: HTMLElement): () => void {
    void subject;
    return untrack(() => {
      const [{ id }, name, { place }] = [item, port, dock];
      const current = (): NodeItem | undefined =>
        dock.place === place ? board.diagram.nodes.get(id) : undefined;
      return codeEditor(element, {
        label: `${input.label} of ${item.title}`,
        text: () => String((current() && inputState(current()!, name).value) ?? ''),
        problems: () => current()?.problems.filter((problem) => problem.port === name) ?? [],
        commit: (text) => current() && setValue(inputState(current()!, name), text),
        leave: () => camera.pane?.focus(),
      });
    });
  }
</script>

<Splitter
  label="Height of the code"
  pane="below"
  {size}
  min={LOWEST}
  {max}
  onresize={(height) => (preferred.value = height)}
/>
<section class="on-panel" style:height="{size}px" aria-label="Code of {item.title}">
  <header>
    <h2 class="truncate">{item.title}</h2>
    <div class="tabs">
      <Tabs
        label="Texts"
        {tabs}
        bind:selected={() => port, (id) => dock.open({ node: item.id, port: id })}
      />
    </div>
    {#if input.parameter !== undefined}<span class="shared truncate">
        Shared as “{input.parameter}”
      </span>{/if}
    <Button small icon={X} label="Close the code" onclick={() => dock.close()} />
  </header>
  <div class="code" {@attach edit}></div>
  <p class={['truncate', { faulty: problems.length > 0 }]} role="status">
    {problems[0]?.message ?? 'Changes apply as you type. Ctrl+Space completes, and Escape leaves.'}
  </p>
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
    background: var(--panel);
  }
  header {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 0 8px 0 12px;
    box-shadow: inset 0 -1px var(--line);
  }
  h2 {
    max-width: 40%;
    font-size: var(--text-md);
    font-weight: 600;
  }
  .tabs {
    flex: 1 0 auto;
  }
  .shared,
  p {
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  .code {
    flex: 1;
    min-height: 0;
  }
  p {
    flex: none;
    padding: 5px 12px;
    box-shadow: inset 0 1px var(--line);
  }
  .faulty {
    background: var(--danger-soft);
    color: var(--danger);
  }
</style>
