<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { GraphDocument } from '../../graph/document.ts';
  import { showing } from '../viewport/gpu/lens.ts';
  import { coverOf } from './covers.ts';

  const { id, version = 0, doc }: { id: string; version?: number; doc: GraphDocument } = $props();
  let image = $state.raw<ImageData>();
  $effect(() => void coverOf(id, version, doc, getAbortSignal()).then((cover) => (image = cover)));
</script>

<canvas aria-hidden="true" {@attach showing(image)}></canvas>
