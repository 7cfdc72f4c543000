<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { goToNode } from '../../actions/navigation.ts';
  import { build } from '../../state/build.svelte.ts';
  import { nodeName } from '../node-name.ts';

  const MOST_SHOWN = 200;
  const problems = $derived(
    build.diagnostics.toSorted((a, b) => a.severity.localeCompare(b.severity)),
  );
</script>

{#if problems.length === 0}
  <p><CircleCheck size={15} />No problems</p>
{:else}
  <ul aria-label="Problems">
    {#each problems.slice(0, MOST_SHOWN) as { severity, message, path, port }, index (index)}
      {@const Mark = severity === 'error' ? CircleAlert : TriangleAlert}
      <li>
        <button disabled={!path} onclick={() => goToNode(path ?? [])}>
          <Mark
            size={15}
            color="var(--{severity === 'error' ? 'danger' : 'warning'})"
            role="img"
            aria-label={severity}
          />
          <b class="truncate">{path ? nodeName(path, port) : 'The whole graph'}</b>
          <span>{message}</span>
        </button>
      </li>
    {/each}
  </ul>
  {#if problems.length > MOST_SHOWN}<p>And {problems.length - MOST_SHOWN} more</p>{/if}
{/if}

<style>
  p {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 32px;
    color: var(--text-faint);
  }
  ul {
    padding: 6px;
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: 1px 8px;
    width: 100%;
    padding: 7px 8px;
    border-radius: var(--radius);
    font-size: var(--text-sm);
  }
  button:hover:enabled {
    background: var(--hover);
  }
  b {
    font-weight: 600;
  }
  span {
    grid-column: 2;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
</style>
