<!-- Commits on Enter or on leaving, so that typing a word is one edit. Escape puts the text back. -->
<script lang="ts">
  import { flushSync } from 'svelte';

  interface Props {
    value: string;
    label: string;
    placeholder?: string;
    multiline?: boolean;
    /** Takes the focus when it appears. */
    focused?: boolean;
    tabindex?: number;
    onchange: (value: string) => void;
    /** After Enter, Escape or leaving. */
    ondone?: () => void;
  }

  const { value, label, placeholder, multiline, focused, tabindex, onchange, ondone }: Props =
    $props();
  let text = $derived(value);

  function commit(): void {
    const typed = text;
    // If the change is refused, the field shows what still holds.
    text = value;
    if (typed !== value) onchange(typed);
    ondone?.();
  }

  function onkeydown(event: KeyboardEvent): void {
    const isEnter = event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey);
    if (event.isComposing || (!isEnter && event.key !== 'Escape')) return;
    if (isEnter || ondone || text !== value) {
      event.preventDefault();
      event.stopPropagation();
    }
    if (!isEnter) text = value;
    flushSync(commit);
  }

  function takeFocus(input: HTMLInputElement | HTMLTextAreaElement): void {
    if (!focused) return;
    queueMicrotask(() => {
      input.focus({ preventScroll: true });
      input.select();
    });
  }

  // Removing a focused field also blurs it, in the middle of an update, when nothing may change.
  function onblur({ currentTarget }: FocusEvent & { currentTarget: HTMLElement }): void {
    queueMicrotask(() => currentTarget.isConnected && commit());
  }

  const shared = $derived({
    'aria-label': label,
    'data-settled': text === value || undefined,
    placeholder,
    tabindex,
    onkeydown,
    onblur,
  });
</script>

{#if multiline}
  <textarea class="field" dir="auto" {...shared} bind:value={text} {@attach takeFocus}></textarea>
{:else}
  <input
    class="field"
    dir="auto"
    autocomplete="off"
    spellcheck="false"
    {...shared}
    bind:value={text}
    {@attach takeFocus}
  />
{/if}

<style>
  input {
    text-overflow: ellipsis;
  }
  textarea {
    display: block;
    height: auto;
    min-height: 62px;
    padding: 5px 7px;
    resize: none;
    field-sizing: content;
  }
</style>
