<script lang="ts">
  import { html } from '@codemirror/lang-html';
  import { javascript } from '@codemirror/lang-javascript';
  import { EditorState } from '@codemirror/state';
  import type { Extension } from '@codemirror/state';
  import { EditorView } from '@codemirror/view';
  import type { ExportFile } from '../../export/exported.ts';
  import { dataUrl } from '../../assets/media-file.ts';
  import { codeLook, glslLanguage } from '../code/glsl-editor.ts';
  import { sizeText } from './deliver.ts';

  const { file }: { file: ExportFile } = $props();

  /** Minified code and embedded pictures are not for reading, and would slow the view down. */
  const LONG_LINE = /^(.{300}).{100,}$/gm;

  function languageOf(name: string): Extension {
    if (name.endsWith('.md')) return EditorView.lineWrapping;
    if (name.endsWith('.html')) return html();
    return /\.(js|ts|json)$/.test(name) ? javascript({ typescript: true }) : glslLanguage;
  }

  function showText(parent: HTMLElement): () => void {
    const view = new EditorView({
      parent,
      doc: String(file.content).replace(LONG_LINE, '$1…'),
      extensions: [
        codeLook,
        languageOf(file.name),
        EditorState.readOnly.of(true),
        EditorView.editable.of(false),
        EditorView.contentAttributes.of({ 'aria-label': file.name, tabindex: '0' }),
      ],
    });
    return () => view.destroy();
  }
</script>

{#if typeof file.content === 'string'}
  <div class="text" {@attach showText}></div>
{:else if file.name.endsWith('.png')}
  <img src={dataUrl('image/png', file.content)} alt={file.name} />
{:else}
  <p>Vertices and indices, {sizeText(file.content.length)}. The manifest gives their layout.</p>
{/if}

<style>
  .text {
    --panel: var(--canvas);
    flex: 1;
    min-width: 0;
  }
  img {
    flex: 1;
    min-width: 0;
    margin: 20px;
    object-fit: contain;
    image-rendering: pixelated;
  }
  p {
    margin: auto;
    color: var(--text-muted);
  }
</style>
