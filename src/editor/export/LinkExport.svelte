<script lang="ts">
  import type { GraphDocument } from '../../graph/document.ts';
  import { graphLink } from '../../graph/file/serialize-link.ts';
  import type { Link } from '../../graph/file/serialize-link.ts';
  import CopyButton from './CopyButton.svelte';
  import ExportPane from './ExportPane.svelte';

  const { doc }: { doc: GraphDocument } = $props();
  const LOCAL_NOTE =
    'This editor runs on your own machine, so the link opens only where Tidewire runs at the same address.';
  const isLocal = /^(localhost|127\.0\.0\.1|\[::1\])$/.test(location.hostname);
  let link = $state.raw<Link>({});
  const notes = $derived(link.url ? [link.problem ?? [], isLocal ? LOCAL_NOTE : []].flat() : []);

  $effect(() => void graphLink(doc, location.href).then((made) => (link = made)));
</script>

<ExportPane
  title="Link"
  summary="The whole graph is in the link itself, and no server sees it"
  problem={link.url ? undefined : link.problem}
  status={link.url && `${link.url.length.toLocaleString('en')} characters`}
  {notes}
>
  <textarea
    readonly
    aria-label="Link"
    value={link.url ?? ''}
    onfocus={({ currentTarget }) => currentTarget.select()}></textarea>
  {#snippet actions()}
    <CopyButton title="Copy link" variant="primary" text={link.url} />
  {/snippet}
</ExportPane>

<style>
  textarea {
    flex: 1;
    padding: 12px 14px;
    border-radius: var(--radius-lg);
    color: var(--text-muted);
    font: var(--text-xs) / 1.6 var(--font-mono);
    word-break: break-all;
    resize: none;
  }
</style>
