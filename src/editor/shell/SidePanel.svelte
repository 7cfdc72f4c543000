<script lang="ts">
  import Inspector from '../inspector/Inspector.svelte';
  import Tabs from '../ui/Tabs.svelte';

  const tabs = [
    { id: 'inspector', title: 'Inspector' },
    { id: 'code', title: 'Code' },
  ] as const;
  let selected = $state<(typeof tabs)[number]['id']>('inspector');
</script>

<Tabs label="Side panel" {tabs} bind:selected />
<div class="on-panel" role="tabpanel" aria-label={tabs.find(({ id }) => id === selected)?.title}>
  {#if selected === 'inspector'}
    <Inspector />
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
