<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { GraphDocument } from '../../graph/document.ts';
  import { showing } from '../viewport/gpu/lens.ts';
  import { stillOf } from './stills.ts';

  const { id, version = 0, doc }: { id: string; version?: number; doc: GraphDocument } = $props();
  let image = $state.raw<ImageData>();
  $effect(() => void stillOf(id, version, doc, getAbortSignal()).then((still) => (image = still)));
</script>

<canvas aria-hidden="true" {@attach showing(image)}></canvas>
