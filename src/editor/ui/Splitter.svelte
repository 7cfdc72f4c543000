<!-- The line between two panes, which sets the size of one of them in pixels. -->
<script lang="ts">
  import { clamp } from '../controls/numbers.ts';
  import { drag } from './drag.ts';

  interface Props {
    label: string;
    /** Where the pane is, seen from the line. */
    pane: 'left' | 'right' | 'above' | 'below';
    size: number;
    min: number;
    max: number;
    onresize: (size: number) => void;
  }

  const { label, pane, size, min, max, onresize }: Props = $props();
  const KEY_STEP = 24;
  const isRow = $derived(pane === 'above' || pane === 'below');
  const cursor = $derived(isRow ? 'row-resize' : 'col-resize');

  function resize(from: number, dx: number, dy: number): void {
    onresize(
      Math.round(clamp(from + { left: dx, right: -dx, above: dy, below: -dy }[pane], min, max)),
    );
  }

  function onpointerdown(down: PointerEvent): void {
    const from = size;
    down.preventDefault();
    drag(down, { cursor, move: (_, dx, dy) => resize(from, dx, dy), cancel: () => onresize(from) });
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key];
    if (by) resize(size, by * KEY_STEP, by * KEY_STEP);
  }
</script>

<!-- A separator that takes the focus is a widget, which Svelte's check does not know. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  class={['splitter', { row: isRow }]}
  role="separator"
  aria-label={label}
  aria-orientation={isRow ? 'horizontal' : 'vertical'}
  aria-valuenow={size}
  aria-valuemin={min}
  aria-valuemax={max}
  tabindex="0"
  style:cursor
  {onpointerdown}
  {onkeydown}
></div>

<style>
  .splitter {
    position: relative;
    z-index: 5;
    flex: 0 0 1px;
    outline: none;
    background: var(--line);
    touch-action: none;
  }
  .splitter::after {
    content: '';
    position: absolute;
    inset: 0 -4px;
  }
  .row::after {
    inset: -4px 0;
  }
  .splitter:hover,
  .splitter:focus-visible {
    background: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
    transition: all 100ms 100ms;
  }
</style>
