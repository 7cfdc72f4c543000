<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, untrack } from 'svelte';
  import { fileStem } from '../../export/text.ts';
  import type { GraphDocument } from '../../graph/document.ts';
  import type { Plan } from '../../plan/plan.ts';
  import { record } from '../../record/record.ts';
  import { MAX_SIDE, PICTURE_TYPES, USUAL_SIZE } from '../../record/shot.ts';
  import type { PictureType, Shot } from '../../record/shot.ts';
  import NumberField from '../controls/NumberField.svelte';
  import Select from '../controls/Select.svelte';
  import Button from '../ui/Button.svelte';
  import { messageOf } from '../ui/notices.svelte.ts';
  import { downloadBytes, sizeText } from './deliver.ts';
  import { exportSource } from './export-source.ts';
  import ExportPane from './ExportPane.svelte';
  import ShotPreview from './ShotPreview.svelte';

  const props: { doc: GraphDocument; time: number; isVideo: boolean } = $props();
  const { doc, isVideo, time: openedAt } = untrack(() => ({ ...props }));
  const CONTAINERS = [
    { value: 'mp4', title: 'MP4' },
    { value: 'webm', title: 'WebM' },
  ] as const;

  function compiled(): { plan?: Plan; problem?: string } {
    try {
      return { plan: exportSource(props.doc).compile() };
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }

  // Only the camera can change while this is open, so the choices made here stay.
  const { plan, problem } = $derived(compiled());
  const hasFeedback = untrack(() => plan?.targets.some(({ history }) => history));
  const [designedWidth, designedHeight] = doc.size ?? USUAL_SIZE;
  const preset = (title: string, width: number, height: number) => ({
    value: title,
    title,
    size: { width, height, pixelRatio: Math.min(width / designedWidth, height / designedHeight) },
  });
  const presets = [
    preset('As designed', designedWidth, designedHeight),
    ...[2, 4].map((times) => preset(`${times}×`, designedWidth * times, designedHeight * times)),
    preset('Full HD', 1920, 1080),
    preset('4K', 3840, 2160),
    preset('Square', 1080, 1080),
  ].filter(({ size }) => Math.max(size.width, size.height) <= MAX_SIDE);

  const settings = $state({
    ...(presets[0]?.size as Pick<Shot, 'width' | 'height' | 'pixelRatio'>),
    time: isVideo ? 0 : Number(openedAt.toFixed(2)),
    duration: 5,
    fps: isVideo ? 30 : 60,
    frames: hasFeedback ? 30 : 1,
  });
  let type = $state<PictureType>(isVideo ? 'mp4' : 'png');
  let job = $state.raw<{ stop: AbortController; done: number; all: number }>();
  let outcome = $state.raw<{ status?: string; notes?: string[] }>({});

  const shot: Shot = $derived.by(() => {
    const { duration, ...rest } = settings;
    if (!isVideo) return { ...rest, type };
    const frames = Math.max(1, Math.round(duration * rest.fps));
    return { ...rest, type, frames, time: rest.time + (frames - 1) / rest.fps };
  });
  const chosen = $derived(
    presets.find(({ size }) => size.width === shot.width && size.height === shot.height),
  );
  const status = $derived(
    job
      ? `Frame ${job.done} of ${job.all}`
      : (outcome.status ??
          `${shot.width} × ${shot.height}${isVideo ? `, ${shot.frames} frames` : ''}`),
  );

  async function start(): Promise<void> {
    const [stop, name] = [new AbortController(), `${fileStem(doc.name ?? '', 'picture')}.${type}`];
    [job, outcome] = [{ stop, done: 0, all: shot.frames }, {}];
    try {
      const onProgress = (done: number, all: number): void => void (job = { stop, done, all });
      const { bytes, notes } = await record(plan as Plan, shot, {
        signal: stop.signal,
        onProgress,
      });
      stop.signal.throwIfAborted();
      downloadBytes(name, bytes, PICTURE_TYPES[type]);
      outcome = { status: `Saved ${name}, ${sizeText(bytes.length)}`, notes };
    } catch (error) {
      outcome = stop.signal.aborted
        ? { status: 'Cancelled' }
        : { status: 'Nothing was saved', notes: [messageOf(error)] };
    }
    job = undefined;
  }

  function change(changes: Partial<typeof settings> | undefined): void {
    Object.assign(settings, changes);
    outcome = {};
  }

  onDestroy(() => job?.stop.abort());
</script>

{#snippet field(key: keyof typeof settings, label: string, min: number, max: number, step: number)}
  <NumberField
    {label}
    caption={label}
    value={settings[key]}
    {min}
    {max}
    {step}
    strict
    onchange={(value) => change({ [key]: value })}
  />
{/snippet}

<ExportPane
  title={isVideo ? 'Video' : 'Picture'}
  summary={isVideo
    ? 'Every frame is drawn in full, however long that takes'
    : `A PNG with transparency, up to ${MAX_SIDE} pixels a side`}
  {problem}
  notes={outcome.notes}
  status={plan && status}
>
  <div class="settings" inert={!!job}>
    <h4 class="section-title">Size</h4>
    <Select
      label="Size"
      value={chosen?.value ?? 'Custom'}
      options={presets}
      onchange={(title) => change(presets.find(({ value }) => value === title)?.size)}
    />
    {@render field('width', 'Width', 1, MAX_SIDE, 1)}
    {@render field('height', 'Height', 1, MAX_SIDE, 1)}
    {@render field('pixelRatio', 'Pixel ratio', 0.05, 16, 0.01)}
    <h4 class="section-title">Time</h4>
    {@render field('time', isVideo ? 'Start' : 'Seconds', 0, 86_400, 0.01)}
    {#if isVideo}
      {@render field('duration', 'Duration', 0.1, 600, 0.1)}
      {@render field('fps', 'Frames a second', 1, 120, 1)}
      <h4 class="section-title">Format</h4>
      <Select
        label="Format"
        value={type}
        options={CONTAINERS}
        onchange={(value) => (type = value)}
      />
    {:else if hasFeedback}
      {@render field('frames', 'Frames to build up', 1, 6000, 1)}
    {/if}
  </div>
  {#if plan}
    <ShotPreview
      {plan}
      width={settings.width}
      height={settings.height}
      pixelRatio={settings.pixelRatio}
      time={settings.time}
      isOpaque={isVideo}
    />
  {/if}

  {#snippet actions()}
    {#if job}<progress aria-label="Progress" value={job.done} max={job.all}></progress>{/if}
    <Button
      variant={job ? 'plain' : 'primary'}
      icon={job ? undefined : Download}
      disabled={!plan}
      onclick={job ? () => job?.stop.abort() : start}
    >
      {job
        ? 'Cancel'
        : `Download ${isVideo ? CONTAINERS.find(({ value }) => value === type)?.title : 'PNG'}`}
    </Button>
  {/snippet}
</ExportPane>

<style>
  .settings {
    display: grid;
    flex: none;
    align-content: start;
    gap: 5px;
    width: 212px;
    padding: 2px 12px 12px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
    background: var(--panel);
  }
  .settings[inert] > :global(*) {
    opacity: 0.5;
  }
  h4 {
    margin: 12px 0 2px;
  }
  progress {
    width: 220px;
    margin-right: 8px;
    accent-color: var(--accent);
  }
</style>
