<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import History from '@lucide/svelte/icons/history';
  import { downloadGraph } from '../files/graph-file.ts';
  import { session } from '../files/session.svelte.ts';
  import { hasUserCode, hold } from '../safety/hold.svelte.ts';
  import Card from '../start/Card.svelte';
  import Cover from '../start/Cover.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import { differences } from './differences.ts';
  import { listSnapshots } from './drafts.ts';
  import type { Draft } from './drafts.ts';

  const { onclose }: { onclose: () => void } = $props();
  const clock = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' });

  function restore({ doc }: Draft): void {
    session.replace('Go back to an earlier version', doc);
    onclose();
  }
</script>

<Dialog title="Earlier versions" width={880} height={580} {onclose}>
  {#await listSnapshots(session.draftId) then snapshots}
    {#if snapshots.length === 0}
      <p class="none">None yet. While you edit, a version is kept every minute.</p>
    {:else}
      <ul>
        {#each snapshots as snapshot (snapshot.storedAt)}
          {@const { doc, storedAt } = snapshot}
          {@const name = clock.format(storedAt)}
          <Card {name} about={differences(doc, editor.doc)} onclick={() => restore(snapshot)}>
            <!-- Code that was since mended may be what hung the GPU. -->
            {#if hold.reason || hasUserCode(doc)}
              <History size={22} strokeWidth={1.5} />
            {:else}
              <Cover id="snapshot:{storedAt}" {doc} />
            {/if}
            {#snippet actions()}
              <Button
                small
                icon={Download}
                label="Download the version of {name}"
                onclick={() => downloadGraph(doc)}
              />
            {/snippet}
          </Card>
        {/each}
      </ul>
    {/if}
  {:catch error}
    <p class="none" role="alert">The browser’s storage cannot be read: {messageOf(error)}</p>
  {/await}
  {#snippet footer()}
    <p>Choose a version to go back to it. What you have now is kept as a version too.</p>
  {/snippet}
</Dialog>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 18px 16px;
    overflow-wrap: anywhere;
  }
  p {
    flex: 1;
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
  .none {
    display: grid;
    place-items: center;
    height: 100%;
  }
</style>
