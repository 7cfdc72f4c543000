<!-- Says which camera an export uses, once the viewport's is no longer the graph's. -->
<script lang="ts">
  import Orbit from '@lucide/svelte/icons/orbit';
  import Button from '../ui/Button.svelte';

  let { usesCurrent = $bindable() }: { usesCurrent: boolean } = $props();
</script>

<div role="group" aria-label="Camera">
  <Orbit size={15} />
  <p aria-live="polite">
    {usesCurrent
      ? 'Exports use the view in the viewport. The graph keeps its saved camera.'
      : 'You have moved the view, but exports use the camera saved in the graph.'}
  </p>
  <Button
    small
    variant={usesCurrent ? undefined : 'primary'}
    onclick={() => (usesCurrent = !usesCurrent)}
  >
    {usesCurrent ? 'Use the saved camera' : 'Use the current view'}
  </Button>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 9px;
    padding: 8px 20px;
    border-bottom: 1px solid var(--line);
    background: var(--accent-soft);
    font-size: var(--text-sm);
  }
  p {
    flex: 1;
  }
</style>
