<script lang="ts">
  import type { GraphDocument, Point } from '../../graph/document.ts';
  import { setOptional } from '../../graph/editing/edits.ts';
  import TextField from '../controls/TextField.svelte';
  import { editor } from '../state/editor.svelte.ts';
  import { notices } from '../ui/notices.svelte.ts';
  import Row from './Row.svelte';
  import Section from './Section.svelte';

  const { name = '', description = '', size } = $derived(editor.doc);

  function set<Key extends 'name' | 'description' | 'size'>(
    key: Key,
    value: GraphDocument[Key],
  ): void {
    editor.editDocument(`Change ${key}`, (doc) => setOptional(doc, key, value || undefined));
  }

  function setSize(text: string): void {
    const sides = /^\s*([1-9]\d{0,4})\s*[x×*, ]\s*([1-9]\d{0,4})\s*$/i
      .exec(text)
      ?.slice(1)
      .map(Number);
    if (sides || text.trim() === '') set('size', sides as Point | undefined);
    else notices.info('Give a width and a height in pixels, as in 800 × 600.');
  }
</script>

<Section title="Document">
  <Row label="Name">
    <TextField
      label="Name of the document"
      placeholder="Untitled"
      value={name}
      onchange={(text) => set('name', text.trim())}
    />
  </Row>
  <Row label="Description">
    <TextField
      multiline
      label="Description"
      value={description}
      onchange={(text) => set('description', text.trim())}
    />
  </Row>
  <Row label="Size" help="The size that the picture is designed at, in pixels">
    <TextField label="Size" placeholder="Any" value={size?.join(' × ') ?? ''} onchange={setSize} />
  </Row>
</Section>
<Section><p class="help">Select a node to see what it does and all of its inputs.</p></Section>
