<script lang="ts">
  import Command from '@lucide/svelte/icons/command';
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import LayoutGrid from '@lucide/svelte/icons/layout-grid';
  import Redo from '@lucide/svelte/icons/redo-2';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { menuOf } from '../actions/commands.ts';
  import type { CommandId } from '../actions/commands.ts';
  import logo from '../logo.svg';
  import { titleOf } from '../files/graph-file.ts';
  import { session } from '../files/session.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { MAY_BE_CLEARED, persistence } from '../storage/persistence.svelte.ts';
  import MenuButton from '../ui/MenuButton.svelte';
  import CommandButton from './CommandButton.svelte';

  const MENUS: Record<string, CommandId[][]> = {
    File: [['new', 'start', 'open'], ['save', 'download', 'versions'], ['export']],
    Edit: [
      ['undo', 'redo'],
      ['cut', 'copy', 'paste', 'duplicate'],
      ['delete', 'dissolve'],
      ['selectAll', 'find'],
    ],
    Nodes: [
      ['add', 'note', 'connect', 'rename'],
      ['showOutput', 'bypass', 'collapse', 'thumbnail'],
      ['group', 'ungroup', 'enter', 'keep'],
      ['frame', 'unframe', 'tidy'],
    ],
    View: [
      ['fit', 'fitSelection', 'actualSize'],
      ['palette', 'minimap', 'allThumbnails', 'tint'],
      ['dark', 'light', 'system'],
      ['scrollAuto', 'scrollZoom', 'scrollPan'],
      ['commands', 'shortcuts'],
    ],
  };
  const name = $derived(titleOf({ doc: editor.doc, fileName: session.fileName }));
</script>

<svelte:head><title>{session.isUnsaved ? '• ' : ''}{name} · Tidewire</title></svelte:head>

<header>
  <div>
    <h1><img src={logo} alt="" width="20" height="20" />Tidewire</h1>
    {#each Object.entries(MENUS) as [label, sections] (label)}
      <MenuButton {label} sections={() => menuOf(sections)}>{label}</MenuButton>
    {/each}
    <CommandButton command="start" icon={LayoutGrid} variant="quiet">Templates</CommandButton>
  </div>
  <p>
    <span class="name truncate">{name}</span>
    {#if session.isUnsaved}
      <span class="unsaved" data-tip="Not yet saved to a file"> Edited </span>
      {#if persistence.isRefused}
        <TriangleAlert size={13} color="var(--warning)" />
        <span class="unsaved truncate" role="status" data-tip={MAY_BE_CLEARED}>
          This browser may clear it
        </span>
      {/if}
    {/if}
  </p>
  <div class="end">
    <CommandButton
      command="undo"
      icon={Undo}
      data-tip="Undo {editor.undoLabel?.toLowerCase() ?? ''}"
    />
    <CommandButton
      command="redo"
      icon={Redo}
      data-tip="Redo {editor.redoLabel?.toLowerCase() ?? ''}"
    />
    <CommandButton command="commands" icon={Command} />
    <CommandButton command="shortcuts" icon={Keyboard} />
    <span></span>
    <CommandButton command="save">Save</CommandButton>
    <span></span>
    <CommandButton command="export" variant="primary">Export</CommandButton>
  </div>
</header>

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: 1fr minmax(0, auto) 1fr;
    align-items: center;
    gap: 16px;
    height: 44px;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--line);
    user-select: none;
    -webkit-user-select: none;
  }
  div,
  h1,
  p {
    display: flex;
    align-items: center;
  }
  h1 {
    gap: 8px;
    margin-right: 14px;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  p {
    gap: 8px;
    font-size: var(--text-sm);
  }
  .name {
    font-weight: 550;
  }
  .unsaved {
    color: var(--text-faint);
  }
  .end {
    justify-content: flex-end;
    gap: 3px;
  }
</style>
