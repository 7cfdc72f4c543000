<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { AssetKind } from '../../definition/ports.ts';
  import type { Asset } from '../../graph/document.ts';
  import { readMedia } from '../files/media.ts';
  import { ASSET_TYPES, chooseFile } from '../files/transfer.ts';
  import { messageOf, notices } from '../ui/notices.svelte.ts';

  interface Props {
    asset: Asset | undefined;
    accepts: AssetKind;
    label: string;
    tabindex?: number;
    onchange: (asset: Asset) => void;
  }

  const { asset, accepts, label, tabindex, onchange }: Props = $props();

  async function choose(): Promise<void> {
    const file = await chooseFile(ASSET_TYPES[accepts]);
    try {
      if (file) onchange((await readMedia(file, [accepts])).asset);
    } catch (error) {
      notices.error(messageOf(error));
    }
  }
</script>

<button type="button" class="field" aria-label="{label}: choose a file" {tabindex} onclick={choose}>
  <span class={['truncate', { none: !asset }]}>{asset?.name ?? `Choose ${accepts}…`}</span>
  <FolderOpen size={12} />
</button>

<style>
  button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }
  .none {
    color: var(--text-muted);
  }
</style>
