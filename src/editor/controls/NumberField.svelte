<!-- Drag to scrub (Shift for fine steps), click to type, arrow keys to step, Backspace to reset. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { drag } from '../ui/drag.ts';
  import { notices } from '../ui/notices.svelte.ts';
  import { clamp, formatNumber, parseNumber, roundTo, sliderSpan, sliderStep } from './numbers.ts';

  interface Props {
    value: number;
    label: string;
    /** Text to show inside the field, before the value. */
    caption?: string;
    min?: number;
    max?: number;
    step?: number;
    /** Typed values keep to the range and the step too. */
    strict?: boolean;
    /** For fields that share a row: no bar, and fewer digits. */
    narrow?: boolean;
    tabindex?: number;
    onchange: (value: number) => void;
    onreset?: () => void;
  }

  const { value, label, caption, min, max, step, strict, narrow, ...props }: Props = $props();
  const SHORTEST_SLIDER = 160;
  let typed = $state<string>();
  let slider = $state<HTMLElement>();

  const share = $derived(
    narrow || min === undefined || max === undefined ? 0 : clamp((value - min) / (max - min), 0, 1),
  );

  /** A value that was typed beyond the range does not jump back into it. */
  function slideTo(wanted: number, from: number, fine: boolean): void {
    const isWhole = Number.isInteger(step);
    const unit = sliderStep({ min, max, step }, from) / (fine && !isWhole ? 10 : 1);
    const [low, high] = [Math.min(min ?? -Infinity, from), Math.max(max ?? Infinity, from)];
    const next = clamp(roundTo(wanted, unit), low, high);
    if (next !== value) props.onchange(next);
  }

  function scrub(down: PointerEvent & { currentTarget: HTMLElement }): void {
    if (down.button !== 0) return;
    const from = value;
    const width = Math.max(down.currentTarget.getBoundingClientRect().width, SHORTEST_SLIDER);
    const perPixel = sliderSpan({ min, max }, from) / width;
    let [wanted, lastDx] = [from, 0];
    drag(down, {
      cursor: 'ew-resize',
      move({ shiftKey }, dx) {
        wanted += (dx - lastDx) * perPixel * (shiftKey ? 0.1 : 1);
        lastDx = dx;
        slideTo(wanted, from, shiftKey);
      },
      click: () => (typed = String(value)),
      cancel: () => props.onchange(from),
    });
  }

  function onSliderKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 }[event.key];
    if (steps) {
      const unit = sliderStep({ min, max, step }, value) * (event.shiftKey ? 10 : 1);
      slideTo(value + steps * unit, value, false);
    } else if (event.key === 'Enter') typed = String(value);
    else if (/^[\d.,-]$/.test(event.key)) typed = event.key;
    else if (event.key === 'Backspace' || event.key === 'Delete') props.onreset?.();
    else return;
    event.preventDefault();
  }

  function commit(): void {
    const text = typed;
    typed = undefined;
    if (text === undefined) return;
    if (text.trim() === '') return props.onreset?.();
    const number = parseNumber(text);
    if (number === undefined) return notices.info(`"${text}" is not a number.`);
    const next = strict ? clamp(step ? roundTo(number, step) : number, min, max) : number;
    if (next !== value) props.onchange(next);
  }

  function onInputKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') typed = undefined;
    flushSync(commit);
    slider?.focus({ preventScroll: true });
  }

  function startTyping(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    if (input.value === String(value)) input.select();
  }
</script>

{#if typed === undefined}
  <div
    bind:this={slider}
    class={['field number', { narrow }]}
    role="spinbutton"
    aria-label={label}
    aria-valuenow={value}
    tabindex={props.tabindex ?? 0}
    style:--share={share}
    onpointerdown={scrub}
    onkeydown={onSliderKey}
  >
    {#if caption}<span class="caption truncate">{caption}</span>{/if}
    <span class="value">{formatNumber(value, narrow ? 3 : 4)}</span>
  </div>
{:else}
  <input
    class={['field', { narrow }]}
    aria-label={label}
    inputmode="decimal"
    autocomplete="off"
    bind:value={typed}
    onkeydown={onInputKey}
    onblur={() => queueMicrotask(commit)}
    {@attach startTyping}
  />
{/if}

<style>
  .number {
    display: flex;
    align-items: center;
    gap: 6px;
    min-width: 0;
    overflow: hidden;
    background-image: linear-gradient(var(--field-fill), var(--field-fill));
    background-repeat: no-repeat;
    background-size: calc(var(--share) * 100%) 100%;
    cursor: ew-resize;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .caption {
    color: var(--text-muted);
  }
  .value {
    margin-left: auto;
    white-space: nowrap;
  }
  input {
    text-align: right;
  }
  .narrow {
    justify-content: safe center;
    padding: 0 2px;
    gap: 4px;
    text-align: center;
  }
  .narrow .value {
    margin: 0;
  }
</style>
