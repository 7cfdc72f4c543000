<script lang="ts">
  import { templates } from '../../library/templates.ts';
  import { drafts } from '../files/drafts.ts';
  import { session } from '../files/session.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const recent = drafts.list().catch(() => []);
</script>

{#snippet card(name: string, about: string | undefined, open: () => unknown)}
  <li>
    <button onclick={() => [open(), onclose()]}>
      <b class="truncate">{name}</b>
      <span>{about}</span>
    </button>
  </li>
{/snippet}

<Dialog title="Start from" width={820} {onclose}>
  <h3 class="section-title">Templates</h3>
  <ul>
    {@render card('Blank graph', 'An Output node, and nothing else.', () => session.openBlank())}
    {#each templates as [id, { name, description }] (id)}
      {@render card(name ?? id, description, () => session.openTemplate(id))}
    {/each}
  </ul>
  {#await recent then list}
    {#if list.length > 0}
      <h3 class="section-title">Recent</h3>
      <ul>
        {#each list as [id, { doc, fileName, storedAt }] (id)}
          {@render card(
            doc.name ?? fileName ?? 'Untitled',
            new Date(storedAt).toLocaleString(),
            () => session.openDraft(id),
          )}
        {/each}
      </ul>
    {/if}
  {/await}
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 10px;
    margin: 8px 0 16px;
  }
  button {
    display: grid;
    align-content: start;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: 12px 14px;
    border-radius: var(--radius-lg);
    background: var(--raised);
    box-shadow: 0 0 0 1px var(--line);
  }
  button:hover {
    box-shadow: 0 0 0 1px var(--accent);
  }
  b {
    font-weight: 600;
  }
  span {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
</style>
