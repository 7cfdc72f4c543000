<!-- Mounted once. It shows the `data-tip` and `data-keys` of whatever is hovered or focused. -->
<script lang="ts">
  import { float } from './floating.ts';
  import Keys from './Keys.svelte';

  const DELAY_MS = 450;
  let shown = $state<HTMLElement>();
  let waitingFor: HTMLElement | null = null;
  let timer: ReturnType<typeof setTimeout>;

  function hide(): void {
    clearTimeout(timer);
    shown = undefined;
  }

  function showSoon(target: EventTarget | null): void {
    const element = target instanceof Element ? target.closest<HTMLElement>('[data-tip]') : null;
    if (element === waitingFor) return;
    waitingFor = element;
    hide();
    if (element) timer = setTimeout(() => element.isConnected && (shown = element), DELAY_MS);
  }
</script>

<svelte:window
  onpointerover={(event) => showSoon(event.buttons ? null : event.target)}
  onkeyup={(event) => event.key === 'Tab' && showSoon(event.target)}
  onpointerdowncapture={hide}
  onkeydowncapture={hide}
  onwheelcapture={hide}
/>

{#key shown}
  {#if shown?.dataset.tip}
    {@const anchor = shown}
    <div hidden>
      <div popover="manual" role="tooltip" {@attach (tip) => float(tip, anchor, 'bottom')}>
        <span>{shown.dataset.tip}</span>
        {#if shown.dataset.keys}<Keys keys={shown.dataset.keys} />{/if}
      </div>
    </div>
  {/if}
{/key}

<style>
  [role='tooltip'] {
    position: fixed;
    inset: 0 auto auto 0;
    display: flex;
    align-items: center;
    gap: 8px;
    max-width: 280px;
    margin: 0;
    padding: 4px 8px;
    border: 0;
    border-radius: var(--radius);
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--text);
    font-size: var(--text-sm);
    white-space: pre-line;
    pointer-events: none;
  }
</style>
