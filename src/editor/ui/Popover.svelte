<script lang="ts">
  import type { Placement } from '@floating-ui/dom';
  import { onMount } from 'svelte';
  import type { Snippet } from 'svelte';
  import { float } from './floating.ts';
  import type { Anchor } from './floating.ts';

  interface Props {
    anchor: Anchor;
    label: string;
    placement?: Placement;
    onclose: () => void;
    /** An element with `data-autofocus` takes the focus, which goes back on closing. */
    children: Snippet;
  }

  const { anchor, label, placement = 'bottom-start', onclose, children }: Props = $props();
  let panel: HTMLElement;

  onMount(() => {
    const element = panel;
    const opener = document.activeElement;
    const remove = float(element, anchor, placement);
    (element.querySelector<HTMLElement>('[data-autofocus]') ?? element).focus();
    return () => {
      const hadFocus = [document.body, null].includes(document.activeElement as HTMLElement);
      if (opener instanceof HTMLElement && (hadFocus || element.matches(':focus-within'))) {
        opener.focus({ preventScroll: true });
      }
      remove();
    };
  });

  function closeIfOutside({ target }: Event): void {
    if (!(target instanceof Element) || panel.contains(target)) return;
    if (anchor instanceof Element && anchor.contains(target)) return;
    const other = target.closest('.popover');
    const isOpenedFromThis =
      other && panel.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (isOpenedFromThis) return;
    // A field that is being typed in commits on blur, which removing it would skip.
    if (panel.matches(':focus-within')) panel.focus();
    onclose();
  }

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    onclose();
  }

  /** The focus may have been lost, or have been taken out by Tab. */
  function closeIfTopmost(event: KeyboardEvent): void {
    const isTopmost = [...document.querySelectorAll('.popover')].at(-1) === panel;
    if (isTopmost && !event.defaultPrevented) closeOnEscape(event);
  }
</script>

<svelte:window
  onkeydown={closeIfTopmost}
  onpointerdowncapture={closeIfOutside}
  onwheelcapture={closeIfOutside}
/>

<!-- Svelte removes what it placed, so the part that moves to the body needs a parent that stays. -->
<div hidden>
  <div
    bind:this={panel}
    class="popover"
    popover="manual"
    role="dialog"
    aria-label={label}
    tabindex="-1"
    onkeydown={closeOnEscape}
    oncontextmenu={(event) => event.target instanceof HTMLInputElement || event.preventDefault()}
  >
    {@render children()}
  </div>
</div>

<style>
  .popover {
    --control-background: var(--field);
    --control-background-hover: var(--field-hover);
    position: fixed;
    inset: 0 auto auto 0;
    max-height: calc(100vh - 16px);
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: var(--radius-lg);
    outline: none;
    background: var(--raised);
    box-shadow: var(--shadow);
    color: var(--text);
  }
</style>
