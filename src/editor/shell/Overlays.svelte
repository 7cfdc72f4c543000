<script lang="ts">
  import { session } from '../files/session.svelte.ts';
  import DamageDialog from '../safety/DamageDialog.svelte';
  import StartDialog from '../start/StartDialog.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import { overlays } from '../state/overlays.svelte.ts';
  import VersionsDialog from '../storage/VersionsDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import Picker from '../ui/Picker.svelte';
  import Tooltips from '../ui/Tooltips.svelte';
  import { playback } from '../viewport/playback.svelte.ts';
  import { shown } from '../viewport/shown.svelte.ts';
  import ShortcutSheet from './ShortcutSheet.svelte';

  const onclose = (): void => (overlays.dialog = undefined);

  function closePicker(): void {
    overlays.picker?.onclose?.();
    overlays.picker = undefined;
  }

  function resolveConflict(resolve: () => unknown): void {
    onclose();
    resolve();
  }
</script>

{#if overlays.dialog === 'start'}
  <StartDialog {onclose} />
{:else if overlays.dialog === 'export'}
  <!-- The exporters and video encoders are large, so they load when they are first wanted. -->
  {#await import('../export/ExportDialog.svelte') then { default: ExportDialog }}
    <ExportDialog
      document={editor.doc}
      moved={shown.withMovedCamera()}
      time={playback.time}
      {onclose}
    />
  {:catch}
    <Dialog title="Export" {onclose}>
      <p>The exporters could not be loaded. Check the connection, and reload the page.</p>
    </Dialog>
  {/await}
{:else if overlays.dialog === 'shortcuts'}
  <ShortcutSheet {onclose} />
{:else if overlays.dialog === 'versions'}
  <VersionsDialog {onclose} />
{:else if overlays.dialog === 'damage'}
  <DamageDialog {onclose} />
{:else if overlays.dialog === 'overwrite'}
  <Dialog title="The file has changed" {onclose}>
    <p>
      Something else wrote {session.fileName} after it was opened here. Overwriting it loses those changes.
    </p>
    {#snippet footer()}
      <Button onclick={() => resolveConflict(() => session.download())}>Download a copy</Button>
      <Button variant="primary" onclick={() => resolveConflict(() => session.save(true))}>
        Overwrite
      </Button>
    {/snippet}
  </Dialog>
{/if}

<!-- Lists of one, so that each keeps its own value while it closes. -->
{#each overlays.picker ? [overlays.picker] : [] as picker (picker)}
  <Picker {...picker} onclose={closePicker} />
{/each}
{#each overlays.menu ? [overlays.menu] : [] as menu (menu)}
  <Menu {...menu} onclose={() => (overlays.menu = undefined)} />
{/each}
<Tooltips />
