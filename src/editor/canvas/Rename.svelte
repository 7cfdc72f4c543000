<!-- The field that an item's text is typed in, on the canvas. -->
<script lang="ts">
  import { rename } from '../actions/arranging.ts';
  import { focusCanvas } from '../actions/navigation.ts';
  import TextField from '../controls/TextField.svelte';
  import type { ItemKind } from '../model/selection.ts';
  import { overlays } from '../state/overlays.svelte.ts';

  const { kind, id, value }: { kind: ItemKind; id: string; value: string } = $props();

  function ondone(): void {
    overlays.renaming = undefined;
    if (document.activeElement?.closest('[data-kind]')) focusCanvas();
  }
</script>

<TextField
  focused
  label={kind === 'notes' ? 'Text of the note' : 'Name'}
  multiline={kind === 'notes'}
  {value}
  onchange={(text) => rename(kind, id, text)}
  {ondone}
/>
