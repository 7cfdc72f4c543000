<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Pause from '@lucide/svelte/icons/pause';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { inputPictureNodes } from '../../graph/editing/input-picture.ts';
  import { templates } from '../../library/templates.ts';
  import { session } from '../files/session.svelte.ts';
  import { hasCrashed } from '../safety/crash-marks.ts';
  import { listDrafts, removeDraft } from '../storage/drafts.ts';
  import type { Draft } from '../storage/drafts.ts';
  import { MAY_BE_CLEARED, persistence } from '../storage/persistence.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { messageOf, notices } from '../ui/notices.svelte.ts';
  import Card from './Card.svelte';
  import Cover from './Cover.svelte';
  import { galleryPicture } from './covers.ts';

  const { onclose }: { onclose: () => void } = $props();

  const FIRST = ['risograph-ocean', 'first-steps'];
  const FEW = 5;
  const UNITS = [
    ['day', 86_400],
    ['hour', 3600],
    ['minute', 60],
  ] as const;

  const rank = (id: string): number => (FIRST.includes(id) ? FIRST.indexOf(id) : FIRST.length);
  const sorted = [...templates].sort(([a], [b]) => rank(a) - rank(b));
  const groups = Object.entries({
    Scenes: sorted.filter(([, doc]) => inputPictureNodes(doc).length === 0),
    'Looks for your own picture or video': sorted.filter(
      ([, doc]) => inputPictureNodes(doc).length > 0,
    ),
  }).filter(([, members]) => members.length > 0);

  let recent = $state.raw<[string, Draft][]>();
  let showsAll = $state(false);
  /** Removing cannot be undone, so it takes a second click. */
  let doomed = $state<string>();
  $effect(() => {
    // The last edit may still be on its way to storage when the dialog opens.
    void session.timesStored;
    listDrafts().then(
      (list) => (recent = list),
      () => (recent = []),
    );
  });

  function ago(then: number): string {
    const seconds = (Date.now() - then) / 1000;
    const unit = UNITS.find(([, length]) => seconds >= length);
    if (!unit) return 'just now';
    return new Intl.RelativeTimeFormat('en-GB', { numeric: 'auto' }).format(
      -Math.floor(seconds / unit[1]),
      unit[0],
    );
  }

  function start(open: () => unknown): void {
    open();
    onclose();
  }

  async function remove(id: string): Promise<void> {
    try {
      await removeDraft(id);
      recent = recent?.filter(([other]) => other !== id);
    } catch (error) {
      notices.error(`The browser would not remove it: ${messageOf(error)}`);
    }
  }
</script>

<Dialog title="Start from" width={1120} height={860} {onclose}>
  {#if recent}
    {#if recent.length > 0}
      <section aria-label="Recent">
        <div class="heading">
          <h3 class="section-title">Recent, kept in this browser</h3>
          {#if recent.length > FEW}
            <Button small variant="quiet" onclick={() => (showsAll = !showsAll)}>
              {showsAll ? 'Show fewer' : `Show all ${recent.length}`}
            </Button>
          {/if}
        </div>
        <ul>
          {#each showsAll ? recent : recent.slice(0, FEW) as [id, { doc, fileName, storedAt, isUnrun }] (id)}
            {@const name = doc.name ?? fileName ?? 'Untitled'}
            <Card
              {name}
              about="Edited {ago(storedAt)}"
              onclick={() => start(() => session.openDraft(id))}
            >
              {#if isUnrun || hasCrashed(`draft:${id}`)}<Pause
                  size={22}
                  strokeWidth={1.5}
                />{:else}<Cover {id} version={storedAt} {doc} />{/if}
              {#snippet actions()}
                {#if doomed === id}
                  <!-- Without a tabindex, Safari takes the focus from a button as it is pressed. -->
                  <Button
                    small
                    icon={Trash}
                    tabindex={0}
                    onclick={() => remove(id)}
                    onblur={() => (doomed = undefined)}
                    {@attach (button) => button.focus()}
                  >
                    Remove for good
                  </Button>
                {:else}
                  <Button small icon={Trash} label="Remove {name}" onclick={() => (doomed = id)} />
                {/if}
              {/snippet}
            </Card>
          {/each}
        </ul>
      </section>
    {/if}
    {#each groups as [title, members] (title)}
      <section aria-label={title}>
        <div class="heading"><h3 class="section-title">{title}</h3></div>
        <ul>
          {#each members as [id, doc] (id)}
            {@const src = galleryPicture(id)}
            <Card
              name={doc.name ?? id}
              about={doc.description}
              onclick={() => start(() => session.openTemplate(id))}
            >
              {#if src}<img {src} alt="" />{:else}<Cover {id} {doc} />{/if}
            </Card>
          {/each}
        </ul>
      </section>
    {/each}
  {/if}
  {#snippet footer()}
    <p>
      Whatever you edit is kept in this browser. Opening something else never overwrites it.
      {#if persistence.isRefused}{MAY_BE_CLEARED}{/if}
    </p>
    <Button icon={FolderOpen} onclick={() => start(() => session.openFile())}>Open a file…</Button>
    <Button icon={Plus} variant="primary" onclick={() => start(() => session.openBlank())}>
      Blank graph
    </Button>
  {/snippet}
</Dialog>

<style>
  section + section {
    margin-top: 24px;
  }
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    height: 16px;
    margin-bottom: 10px;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(190px, 1fr));
    gap: 18px 16px;
  }
  p {
    flex: 1;
    color: var(--text-faint);
    font-size: var(--text-sm);
  }
</style>
