<script lang="ts">
  import { EditorState } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import Copy from '@lucide/svelte/icons/copy';
  import { untrack } from 'svelte';
  import { buildPlan } from '../../compiler/compile.ts';
  import type { Plan, SourceSpan } from '../../plan/plan.ts';
  import { goTo } from '../actions/navigation.ts';
  import Select from '../controls/Select.svelte';
  import { locate } from '../model/scope.ts';
  import { build, guardedResult } from '../state/build.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { notices } from '../ui/notices.svelte.ts';
  import { startsWith } from '../viewport/plan-facts.ts';
  import { glslEditor } from './glsl-editor.ts';
  import { nodeLines, revealLine, showShader } from './node-lines.ts';

  let lastGood: Plan | undefined;
  /** The code as it is exported, with constants where the viewport's has uniforms. */
  const plan = $derived.by(
    () =>
      (lastGood =
        (build.analysis && guardedResult(() => buildPlan(build.analysis!)).plan) ?? lastGood),
  );
  const shaders = $derived(
    (plan?.passes ?? []).flatMap(({ id, label, vertex, fragment }, index) => [
      ...(vertex.spans.length > 0
        ? [{ value: `${id}.vert`, title: `${index + 1} · ${label} (vertex)`, ...vertex }]
        : []),
      { value: `${id}.frag`, title: `${index + 1} · ${label}`, ...fragment },
    ]),
  );
  let chosen = $state<string>();
  const shader = $derived(shaders.find(({ value }) => value === chosen) ?? shaders.at(-1));
  const source = $derived(shader?.source ?? '');
  const selected = $derived(
    [...editor.selection.nodes].map((id) => [...editor.scope.compilerPath, id]),
  );
  const selectionKey = $derived(JSON.stringify(selected));
  const isSelected = ({ path }: SourceSpan): boolean =>
    selected.some((node) => startsWith(path, node));
  const marked = $derived(shader?.spans.filter(isSelected) ?? []);
  /** The selection that a click in the code made, which must not scroll the code away. */
  let picked: string | undefined;

  function pickLine(line: number): void {
    const span = shader?.spans.find(({ from, to }) => from <= line && line <= to);
    if (!span) return;
    const { scope, node } = locate(
      editor.doc,
      editor.scope.library,
      span.path.slice(0, depthFor(span.path)),
    );
    picked = JSON.stringify([[...scope.compilerPath, node]]);
    goTo(scope.path, { nodes: node === undefined ? [] : [node] });
  }

  /** The node in the open graph, rather than one deep inside it, if the line comes from there. */
  function depthFor(path: readonly string[]): number {
    const { compilerPath } = editor.scope;
    return startsWith(path, compilerPath) ? compilerPath.length + 1 : 1;
  }

  function showCode(parent: HTMLElement): () => void {
    const readOnly = [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({
        'aria-label': 'Generated GLSL',
        inputmode: 'none',
        tabindex: '0',
      }),
    ];
    const view = new EditorView({
      parent,
      extensions: [glslEditor, readOnly, nodeLines(pickLine)],
    });
    $effect(() => showShader(view, source, marked));
    $effect(() => {
      const isPicked = selectionKey === picked;
      picked = undefined;
      if (!isPicked) untrack(() => revealSelected(view));
    });
    return () => view.destroy();
  }

  function revealSelected(view: EditorView): void {
    if (marked.length === 0)
      chosen = shaders.find(({ spans }) => spans.some(isSelected))?.value ?? chosen;
    showShader(view, source, marked);
    if (marked[0]) revealLine(view, marked[0].from);
  }

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(source).then(
      () => notices.info('Copied the code.'),
      () => notices.info('The browser did not allow copying.'),
    );
  }
</script>

<div class="code">
  <div class="bar">
    <Select
      label="Pass"
      value={shader?.value ?? ''}
      options={shaders}
      onchange={(value) => (chosen = value)}
    />
    {#if selected.length > 0 && marked.length === 0}<span>Not in this pass</span>{/if}
    <Button icon={Copy} label="Copy the code" disabled={!shader} onclick={copy} />
  </div>
  <div class="text" {@attach showCode}></div>
</div>

<style>
  .code {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 8px 8px 6px 12px;
  }
  span {
    flex: none;
    padding-left: 6px;
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  .text {
    flex: 1;
    min-height: 0;
  }
</style>
