<!-- A node's live picture. It is drawn only while it is in sight. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { Plan } from '../../plan/plan.ts';
  import type { NodeItem } from '../model/diagram.ts';
  import { build } from '../state/build.svelte.ts';
  import { editor } from '../state/editor.svelte.ts';
  import { board } from '../state/board.svelte.ts';
  import { framing } from './framing.svelte.ts';
  import { showing } from './gpu/lens.ts';
  import { Thumbnail } from './gpu/thumbnails.ts';
  import { previewPlan } from './preview-plan.ts';

  const { item }: { item: NodeItem } = $props();
  /** A picture of nearly the box's shape is cropped to it, and any other is shown whole. */
  const CROPPED_ASPECTS = { min: 1.15, max: 2.4 };

  let image = $state.raw<ImageData>();
  const aspect = $derived(framing.picture.width / framing.picture.height);

  function makePlan(): Plan | undefined {
    const outputs = Object.keys(item.definition?.outputs ?? {});
    const output = outputs.find((name) => item.read.includes(name)) ?? outputs[0];
    if (item.definition?.role === 'output') return build.plan;
    if (output === undefined || !build.analysis) return undefined;
    return previewPlan(build.analysis, { path: [...editor.scope.compilerPath, item.id], output })
      .plan;
  }

  let isMounted = true;
  const thumbnail = new Thumbnail(makePlan, (next) => isMounted && (image = next));
  $effect(() => {
    void [build.analysis, editor.scope.path.length, aspect, board.detail];
    thumbnail.invalidate();
  });
  onDestroy(() => [(isMounted = false), thumbnail.dispose()]);

  function watch(canvas: HTMLCanvasElement): () => void {
    const observer = new IntersectionObserver((entries) =>
      thumbnail.setVisible(entries.at(-1)!.isIntersecting),
    );
    observer.observe(canvas);
    return () => observer.disconnect();
  }
</script>

<canvas
  class={{ cropped: aspect >= CROPPED_ASPECTS.min && aspect <= CROPPED_ASPECTS.max }}
  aria-label="Picture of {item.title}"
  {@attach watch}
  {@attach showing(image)}
></canvas>

<style>
  canvas {
    display: block;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    background: repeating-conic-gradient(var(--hover) 0 25%, transparent 0 50%) 0 0 / 11px 11px;
    object-fit: contain;
  }
  .cropped {
    object-fit: cover;
  }
</style>
