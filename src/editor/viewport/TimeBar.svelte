<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize-2';
  import Minimize from '@lucide/svelte/icons/minimize-2';
  import Pause from '@lucide/svelte/icons/pause';
  import Pipette from '@lucide/svelte/icons/pipette';
  import Play from '@lucide/svelte/icons/play';
  import Proportions from '@lucide/svelte/icons/proportions';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Bug from '@lucide/svelte/icons/bug';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import CommandButton from '../shell/CommandButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import { framing } from './framing.svelte.ts';
  import { FRAME_SECONDS, playback } from './playback.svelte.ts';

  const SHORTEST_SPAN = 10;

  /** The track doubles when the clock runs off its end, but never while it is being moved. */
  let held = $state<{ span: number; wasPlaying: boolean }>();
  const span = $derived(
    held?.span ??
      SHORTEST_SPAN *
        2 ** Math.max(0, Math.ceil(Math.log2((playback.time + FRAME_SECONDS) / SHORTEST_SPAN))),
  );

  function hold(): void {
    held = { span, wasPlaying: playback.playing };
    playback.setPlaying(false);
  }

  function release(): void {
    if (held?.wasPlaying) playback.setPlaying(true);
    held = undefined;
  }
</script>

<svelte:window onpointerup={release} onpointercancel={release} />

<div class="bar">
  <CommandButton
    command="play"
    icon={playback.isRunning ? Pause : Play}
    label={playback.isRunning ? 'Pause' : 'Play'}
  />
  <CommandButton command="stepForward" icon={StepForward} />
  <CommandButton command="restart" icon={RotateCcw} />
  <input
    type="range"
    aria-label="Scrub time"
    aria-valuetext="{playback.time.toFixed(2)} seconds"
    max={Math.round(span / FRAME_SECONDS)}
    value={Math.round(playback.time / FRAME_SECONDS)}
    style:--played="{(100 * playback.time) / span}%"
    onpointerdown={hold}
    oninput={(event) => {
      playback.setPlaying(false);
      playback.seek(event.currentTarget.valueAsNumber * FRAME_SECONDS);
    }}
  />
  <span role="timer" aria-label="Time">{playback.time.toFixed(playback.time < 100 ? 2 : 1)} s</span>
  <CommandButton command="probe" icon={Pipette} />
  <CommandButton command="faults" icon={Bug} />
  <MenuButton label="Size and quality" icon={Proportions} sections={() => framing.menu()} />
  <CommandButton command="fullScreen" icon={framing.isFullScreen ? Minimize : Maximize} />
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    height: var(--bar-height);
    padding: 0 6px;
    border-top: 1px solid var(--line);
  }
  input {
    flex: 1;
    height: 24px;
    margin-left: 6px;
    border-radius: var(--radius-sm);
    background: linear-gradient(to right, var(--accent) var(--played), var(--line-strong) 0)
      center / 100% 2px no-repeat;
    cursor: pointer;
    appearance: none;
  }
  input::-webkit-slider-thumb {
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: var(--accent);
    appearance: none;
  }
  input::-moz-range-thumb {
    width: 10px;
    height: 10px;
    border: 0;
    background: var(--accent);
  }
  span {
    flex: 0 0 58px;
    margin-right: 6px;
    padding-right: 8px;
    border-right: 1px solid var(--line);
    color: var(--text-muted);
    font-size: var(--text-sm);
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
