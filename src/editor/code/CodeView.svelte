<script lang="ts">
  import { EditorState } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import Copy from '@lucide/svelte/icons/copy';
  import { buildPlan } from '../../compiler/compile.ts';
  import type { Plan } from '../../plan/plan.ts';
  import Select from '../controls/Select.svelte';
  import { build } from '../state/build.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { notices } from '../ui/notices.svelte.ts';
  import { glslEditor } from './glsl-editor.ts';

  let lastGood: Plan | undefined;
  /** The code as it is exported, with constants where the viewport's has uniforms. */
  const plan = $derived.by(
    () => (lastGood = (build.analysis && buildPlan(build.analysis).plan) ?? lastGood),
  );
  const shaders = $derived(
    (plan?.passes ?? []).flatMap(({ id, label, vertex, fragment, draw }, index) => [
      ...(draw
        ? [{ value: `${id}.vert`, title: `${index + 1} · ${label} (vertex)`, ...vertex }]
        : []),
      { value: `${id}.frag`, title: `${index + 1} · ${label}`, ...fragment },
    ]),
  );
  let chosen = $state<string>();
  const shader = $derived(shaders.find(({ value }) => value === chosen) ?? shaders.at(-1));
  const source = $derived(shader?.source ?? '');

  function showCode(parent: HTMLElement): () => void {
    const readOnly = [
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Generated GLSL', tabindex: '0' }),
    ];
    const view = new EditorView({
      parent,
      extensions: [glslEditor, readOnly, EditorView.editable.of(false)],
    });
    $effect(() =>
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: source } }),
    );
    return () => view.destroy();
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
  .text {
    flex: 1;
    min-height: 0;
  }
</style>
