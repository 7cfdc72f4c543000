<script lang="ts">
  import { untrack } from 'svelte';
  import Inspector from '../inspector/Inspector.svelte';
  import { countOf } from '../model/selection.ts';
  import { build } from '../state/build.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import Tabs from '../ui/Tabs.svelte';
  import { takesPicture } from '../viewport/dropping.ts';
  import Parameters from '../viewport/panels/Parameters.svelte';
  import Passes from '../viewport/panels/Passes.svelte';
  import Problems from '../viewport/panels/Problems.svelte';

  const tabs = $derived([
    { id: 'parameters', title: 'Parameters' },
    { id: 'inspector', title: 'Inspector' },
    { id: 'code', title: 'Code' },
    { id: 'passes', title: 'Passes' },
    { id: 'problems', title: 'Problems', count: build.diagnostics.length },
  ] as const);
  let chosen = $state<(typeof tabs)[number]['id']>('inspector');
  let original = $state.raw(editor.doc.parameters);

  /** The inspector stands in for the parameters while something is selected or entered. */
  const isBusy = $derived(countOf(editor.selection) > 0 || editor.scope.path.length > 0);
  let isStandingIn = $derived.by(() => {
    void editor.activeNode;
    return isBusy;
  });
  const selected = $derived(chosen === 'parameters' && isStandingIn ? 'inspector' : chosen);

  $effect.pre(() => {
    void editor.opened;
    untrack(() => {
      original = editor.doc.parameters;
      if (chosen === 'parameters' || chosen === 'inspector')
        chosen = original || takesPicture() ? 'parameters' : 'inspector';
    });
  });
</script>

<Tabs
  label="Side panel"
  {tabs}
  bind:selected={() => selected, (tab) => ([chosen, isStandingIn] = [tab, false])}
/>
<div class="on-panel" role="tabpanel" aria-label={tabs.find(({ id }) => id === selected)?.title}>
  {#if selected === 'parameters'}
    <Parameters {original} />
  {:else if selected === 'inspector'}
    <Inspector />
  {:else if selected === 'passes'}
    <Passes />
  {:else if selected === 'problems'}
    <Problems />
  {:else}
    {#await import('../code/CodeView.svelte') then { default: CodeView }}<CodeView />{/await}
  {/if}
</div>

<style>
  div {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
