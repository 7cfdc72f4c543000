<script lang="ts" module>
  /** The dialog opens where it was left. */
  let kind = $state('html');
</script>

<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import Braces from '@lucide/svelte/icons/braces';
  import Film from '@lucide/svelte/icons/film';
  import Globe from '@lucide/svelte/icons/globe';
  import Image from '@lucide/svelte/icons/image';
  import Layers from '@lucide/svelte/icons/layers';
  import Link from '@lucide/svelte/icons/link';
  import Projector from '@lucide/svelte/icons/projector';
  import SquarePlay from '@lucide/svelte/icons/square-play';
  import { FORMATS } from '../../export/formats.ts';
  import type { FormatId } from '../../export/formats.ts';
  import type { GraphDocument } from '../../graph/document.ts';
  import Dialog from '../ui/Dialog.svelte';
  import type { Icon } from '../ui/icon.ts';
  import { playback } from '../viewport/playback.svelte.ts';
  import CameraChoice from './CameraChoice.svelte';
  import CodeExport from './CodeExport.svelte';
  import LinkExport from './LinkExport.svelte';
  import ShotExport from './ShotExport.svelte';

  interface Props {
    document: GraphDocument;
    /** The document with the viewport's camera, if that has been moved. */
    moved?: GraphDocument;
    /** The viewport's, in seconds. */
    time: number;
    onclose: () => void;
  }

  const { document: saved, moved, time, onclose }: Props = $props();
  let usesCurrent = $state(false);
  const doc = $derived(usesCurrent && moved ? moved : saved);

  const ICONS: Record<FormatId, Icon> = {
    html: Globe,
    glsl: Braces,
    three: Box,
    postprocessing: Layers,
    shadertoy: SquarePlay,
    isf: Projector,
  };
  const GROUPS = {
    Code: Object.entries(FORMATS).map(([id, { title }]) => ({
      id,
      title,
      icon: ICONS[id as FormatId],
    })),
    Media: [
      { id: 'picture', title: 'Picture', icon: Image },
      { id: 'video', title: 'Video', icon: Film },
    ],
    Share: [{ id: 'link', title: 'Link', icon: Link }],
  };

  // The viewport holds its frame meanwhile, which also leaves the GPU to the export.
  $effect(() => {
    playback.viewer?.pause();
    return () => playback.playing && playback.viewer?.play();
  });
</script>

<Dialog title="Export" width={1040} height={660} flush {onclose}>
  <div class="export">
    <nav aria-label="Formats">
      {#each Object.entries(GROUPS) as [group, items] (group)}
        <h3 class="section-title">{group}</h3>
        {#each items as item (item.id)}
          <button aria-current={item.id === kind} onclick={() => (kind = item.id)}>
            <item.icon size={15} strokeWidth={1.8} />{item.title}
          </button>
        {/each}
      {/each}
    </nav>
    <div class="chosen">
      {#if moved}<CameraChoice bind:usesCurrent />{/if}
      {#key kind}
        {#if kind === 'link'}
          <LinkExport {doc} />
        {:else if kind === 'picture' || kind === 'video'}
          <ShotExport {doc} {time} isVideo={kind === 'video'} />
        {:else}
          <CodeExport {doc} id={kind as FormatId} />
        {/if}
      {/key}
    </div>
  </div>
</Dialog>

<style>
  .export {
    display: flex;
    height: 100%;
  }
  .chosen {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  nav {
    flex: none;
    width: 176px;
    padding: 4px 10px 10px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }
  h3 {
    margin: 14px 10px 5px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 9px;
    width: 100%;
    height: 30px;
    padding: 0 10px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  button:hover {
    background: var(--hover);
    color: var(--text);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
</style>
