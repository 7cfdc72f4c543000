<!-- Handles on a track, for gradients and curves. Press the track to add one, drag it to move it. -->
<script lang="ts" generics="Stop extends readonly [number, unknown]">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { flushSync } from 'svelte';
  import type { Snippet } from 'svelte';
  import Button from '../ui/Button.svelte';
  import { drag } from '../ui/drag.ts';
  import NumberField from './NumberField.svelte';
  import { clamp, roundTo } from './numbers.ts';
  import { MOST_STOPS, withStop } from './stops.ts';

  interface Props {
    stops: readonly Stop[];
    /** What one is called, such as `stop`. */
    noun: string;
    height: number;
    /** A stop at a place on the track, from 0 to 1 each way. `like` is the one that is moving. */
    stopAt: (x: number, y: number, like?: Stop) => Stop;
    heightOf: (stop: Stop) => number;
    colorOf?: (stop: Stop) => string;
    onchange: (stops: Stop[]) => void;
    background: Snippet;
    /** The control for the second half of the chosen stop. */
    detail: Snippet<[stop: Stop, replace: (stop: Stop) => void]>;
  }

  const { stops, noun, height, stopAt, heightOf, colorOf, onchange, background, detail }: Props =
    $props();
  const KEY_STEPS: Record<string, [number, number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, 1],
    ArrowDown: [0, -1],
  };
  let wanted = $state(0);
  let track: HTMLElement;
  const index = $derived(Math.min(wanted, stops.length - 1));
  const chosen = $derived(stops[index]!);
  const unit = (value: number): number => clamp(roundTo(value, 0.001), 0, 1);

  function put(stop: Stop, at = index): void {
    const [next, place] = withStop(stops, at, stop);
    wanted = place;
    onchange(next);
  }

  function focusChosen(): void {
    flushSync();
    track.querySelectorAll('button')[index]?.focus();
  }

  function placeOf({ clientX, clientY }: PointerEvent): [number, number] {
    const { left, bottom, width, height } = track.getBoundingClientRect();
    return [unit((clientX - left) / width), unit((bottom - clientY) / height)];
  }

  function press(down: PointerEvent): void {
    const before = [...stops];
    const pressed = [...track.querySelectorAll('button')].indexOf(down.target as HTMLButtonElement);
    if (down.button !== 0 || (pressed < 0 && stops.length >= MOST_STOPS)) return;
    if (pressed < 0) put(stopAt(...placeOf(down)), stops.length);
    else wanted = pressed;
    drag(down, {
      cursor: 'grabbing',
      move: (event) => put(stopAt(...placeOf(event), chosen)),
      cancel: () => onchange(before),
      end: focusChosen,
    });
  }

  function addBeside(): void {
    const other = stops[index + 1] ?? stops[index - 1];
    const y = (heightOf(chosen) + heightOf(other ?? chosen)) / 2;
    put(stopAt(unit((chosen[0] + (other?.[0] ?? 1)) / 2), unit(y)), stops.length);
  }

  function remove(): void {
    if (stops.length > 1) onchange(stops.toSpliced(index, 1));
  }

  function onkeydown(event: KeyboardEvent): void {
    const [dx, dy] = KEY_STEPS[event.key] ?? [];
    const step = event.shiftKey ? 0.1 : 0.01;
    if (dx !== undefined && dy !== undefined)
      put(stopAt(unit(chosen[0] + dx * step), unit(heightOf(chosen) + dy * step), chosen));
    else if (event.key === 'Delete' || event.key === 'Backspace') remove();
    else return;
    event.preventDefault();
    focusChosen();
  }
</script>

<div class="stops">
  <div
    bind:this={track}
    class="track"
    role="presentation"
    style:height="{height}px"
    onpointerdown={press}
  >
    {@render background()}
    {#each stops as stop, place (place)}
      <button
        class={['handle', { tall: colorOf }]}
        aria-label="{noun} {place + 1} of {stops.length}"
        aria-pressed={place === index}
        style:left="{clamp(stop[0], 0, 1) * 100}%"
        style:bottom="{clamp(heightOf(stop), 0, 1) * 100}%"
        style:background={colorOf?.(stop).slice(0, 7)}
        onfocus={() => (wanted = place)}
        {onkeydown}
      ></button>
    {/each}
  </div>
  <div class="chosen">
    <NumberField
      strict
      narrow
      label="Position"
      value={chosen[0]}
      min={0}
      max={1}
      onchange={(x) => put(stopAt(x, heightOf(chosen), chosen))}
    />
    {@render detail(chosen, put)}
    <Button
      small
      icon={Plus}
      label="Add a {noun.toLowerCase()}"
      disabled={stops.length >= MOST_STOPS}
      onclick={addBeside}
    />
    <Button
      small
      icon={Trash}
      label="Remove this {noun.toLowerCase()}"
      disabled={stops.length < 2}
      onclick={remove}
    />
  </div>
</div>

<style>
  .stops {
    display: grid;
    gap: 10px;
  }
  .track {
    position: relative;
    display: flex;
    margin: 4px 6px 0;
    cursor: copy;
    touch-action: none;
  }
  .handle {
    position: absolute;
    width: 12px;
    height: 12px;
    border: 2px solid #fff;
    border-radius: 6px;
    outline-offset: 2px;
    background: var(--raised);
    box-shadow: 0 0 0 1px #00000080;
    cursor: grab;
    translate: -50% 50%;
  }
  .tall {
    height: calc(100% + 6px);
  }
  .handle[aria-pressed='true'] {
    z-index: 1;
    box-shadow: 0 0 0 2px var(--accent);
  }
  .chosen {
    display: grid;
    grid-template-columns: 56px minmax(0, 1fr) auto auto;
    align-items: center;
    gap: 4px;
  }
</style>
