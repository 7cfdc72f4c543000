<script lang="ts">
  import Ratio from '@lucide/svelte/icons/ratio';
  import ImageUp from '@lucide/svelte/icons/image-up';
  import Video from '@lucide/svelte/icons/video';
  import X from '@lucide/svelte/icons/x';
  import { isParameterLink, own } from '../../../graph/document.ts';
  import type { Asset } from '../../../graph/document.ts';
  import { inputPictureNodes } from '../../../graph/editing/input-picture.ts';
  import { USUAL_SIZE } from '../../../record/shot.ts';
  import { scaled } from '../../../assets/picture-size.ts';
  import { sizeOfPicture } from '../../files/media.ts';
  import Row from '../../inspector/Row.svelte';
  import { editor } from '../../state/editor.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { messageOf, notices } from '../../ui/notices.svelte.ts';
  import { chooseInputPicture, setInputTo } from '../dropping.ts';
  import { framing } from '../framing.svelte.ts';
  import { tools } from '../tools.svelte.ts';

  const [node] = $derived(inputPictureNodes(editor.doc));
  const isWebcam = $derived(setting('webcam') === true);
  const file = $derived(
    own(editor.doc.assets, String(setting('video') || setting('image') || setting('file'))),
  );
  const name = $derived(isWebcam ? 'Camera' : file?.name);

  function setting(port: string): unknown {
    const input = own(node?.inputs, port);
    return isParameterLink(input) ? own(editor.doc.parameters, input.parameter)?.value : input;
  }

  /** The area stays, so that the graph's cells and dots keep their size against the picture. */
  async function takeShape(asset: Asset): Promise<void> {
    const [width, height] = await sizeOfPicture(
      setting('video') || node?.type === 'video' ? 'video' : 'image',
      asset,
    );
    const [across, down] = editor.doc.size ?? USUAL_SIZE;
    const size = scaled([width, height], Math.sqrt((across * down) / (width * height)));
    editor.editDocument('Change size', (doc) => (doc.size = size));
    framing.shape = 'graph';
  }

  function useWebcam(): void {
    setInputTo({ kind: 'webcam' });
    if (!tools.webcam) void tools.toggleWebcam();
  }
</script>

<Row label="Picture" help="Drop or paste an image or a video on the viewport">
  <button
    class="field"
    aria-label="Input picture: {name ?? 'choose a file'}"
    onclick={chooseInputPicture}
  >
    <span class={['truncate', { none: !name }]}>{name ?? 'Use your own image or video…'}</span>
    <ImageUp size={13} />
  </button>
  {#snippet actions()}
    {#if file && !isWebcam}
      <Button
        small
        icon={Ratio}
        label="Take the shape of the picture"
        onclick={() => takeShape(file).catch((error) => notices.error(messageOf(error)))}
      />
    {/if}
    {#if name}
      <Button
        small
        icon={X}
        label="Remove the input picture"
        onclick={() => setInputTo({ kind: 'none' })}
      />
    {:else}
      <Button
        small
        icon={Video}
        label="Use the camera"
        disabled={node?.type !== 'input-picture'}
        onclick={useWebcam}
      />
    {/if}
  {/snippet}
</Row>

<style>
  .field {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }
  .none {
    color: var(--text-muted);
  }
</style>
