<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Exported } from '../../export/exported.ts';
  import { FORMATS } from '../../export/formats.ts';
  import type { FormatId } from '../../export/formats.ts';
  import { fileStem } from '../../export/text.ts';
  import type { GraphDocument } from '../../graph/document.ts';
  import { materialNodes } from '../../library/host/hosted.ts';
  import { library } from '../../library/library.ts';
  import Select from '../controls/Select.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import Button from '../ui/Button.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import CopyButton from './CopyButton.svelte';
  import { bytesOf, downloadFiles, sizeText } from './deliver.ts';
  import { exportSource } from './export-source.ts';
  import ExportPane from './ExportPane.svelte';
  import FilePreview from './FilePreview.svelte';

  const { doc, id }: { doc: GraphDocument; id: FormatId } = $props();
  const format = $derived(FORMATS[id]);
  const materials = $derived(materialNodes(doc, library));
  const takesInput = $derived(
    Object.values(doc.nodes).some(({ type }) => type === 'input-picture'),
  );
  const subjects = $derived([
    { value: 'picture', title: 'The whole picture' },
    ...materials.map((node, index) => ({
      value: `${index}`,
      title: `Material: ${doc.nodes[node]?.label ?? node}`,
    })),
  ]);

  let controls = $state(false);
  let keepInput = $state(false);
  let subject = $state('picture');
  let result = $state.raw<Partial<Exported> & { problem?: string }>({});
  let chosen = $state<string>();
  const files = $derived(result.files ?? []);
  const file = $derived(files.find(({ name }) => name === chosen) ?? files[0]);
  const status = $derived.by(() => {
    if (files.length === 0) return result.problem ? '' : 'Preparing…';
    const size = sizeText(files.reduce((sum, each) => sum + bytesOf(each).length, 0));
    return files.length === 1 ? `${file?.name}, ${size}` : `${files.length} files, ${size}`;
  });

  $effect(() => {
    let isCurrent = true;
    result = {};
    void format
      .run(exportSource(doc), { controls, keepInput, material: materials[Number(subject)] })
      .catch((error) => ({ problem: messageOf(error) }))
      .then((finished) => isCurrent && (result = finished));
    return () => (isCurrent = false);
  });
</script>

<ExportPane
  title={format.title}
  summary={format.summary}
  problem={result.problem}
  notes={result.notes}
  {status}
>
  {#snippet options()}
    {#if format.options.includes('controls')}
      {@const label = 'Parameter controls'}
      <Toggle {label} caption={label} value={controls} onchange={(value) => (controls = value)} />
    {:else if format.options.includes('material') && materials.length > 0}
      <Select
        label="What to export"
        value={subject}
        options={subjects}
        onchange={(value) => (subject = value)}
      />
    {:else if format.options.includes('keepInput') && takesInput}
      {@const label = "Keep the graph's own input"}
      <Toggle {label} caption={label} value={keepInput} onchange={(value) => (keepInput = value)} />
    {/if}
  {/snippet}

  {#if files.length > 1}
    <nav aria-label="Files">
      {#each files as { name } (name)}
        <button
          aria-current={name === file?.name}
          aria-label={name}
          title={name}
          onclick={() => (chosen = name)}
        >
          <span class="truncate">{name.replace(/\..*/, '')}</span><span class="ending">
            {name.replace(/^[^.]*/, '')}
          </span>
        </button>
      {/each}
    </nav>
  {/if}
  {#if file}<FilePreview {file} />{/if}

  {#snippet actions()}
    <CopyButton
      title="Copy file"
      text={typeof file?.content === 'string' ? file.content : undefined}
    />
    <Button
      variant="primary"
      icon={Download}
      disabled={files.length === 0}
      onclick={() => downloadFiles(files, `${fileStem(doc.name ?? '')}-${id}.zip`)}
    >
      {files.length > 1 ? 'Download zip' : 'Download'}
    </Button>
  {/snippet}
</ExportPane>

<style>
  nav {
    flex: none;
    width: 188px;
    padding: 6px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }
  nav button {
    display: flex;
    width: 100%;
    padding: 4px 8px;
    border-radius: var(--radius-sm);
    color: var(--text-muted);
    font: var(--text-xs) / 1.5 var(--font-mono);
  }
  .ending {
    flex: none;
  }
  nav button:hover,
  nav button[aria-current='true'] {
    background: var(--hover);
    color: var(--text);
  }
</style>
