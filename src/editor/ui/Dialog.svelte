<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** In pixels. The dialog shrinks to fit the window. */
    width?: number;
    height?: number;
    /** Leaves padding and scrolling to the content. */
    flush?: boolean;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, width = 480, height, flush, onclose, children, footer }: Props = $props();
  const id = $props.id();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    if (!dialog.querySelector('[autofocus]')) dialog.focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }
</script>

<dialog
  class="on-panel"
  aria-labelledby={id}
  tabindex="-1"
  style:width="{width}px"
  style:height={height && `${height}px`}
  {onclose}
  onpointerdown={(event) => event.target === event.currentTarget && onclose()}
  {@attach open}
>
  <header>
    <h2 {id}>{title}</h2>
    <Button icon={X} label="Close" onclick={onclose} />
  </header>
  <div class={['body', { flush }]}>{@render children()}</div>
  {#if footer}<footer>{@render footer()}</footer>{/if}
</dialog>

<style>
  dialog {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 48px);
    max-height: calc(100vh - 48px);
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 12px;
    outline: none;
    background: var(--panel);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: var(--scrim);
  }
  header,
  footer {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
  }
  header {
    justify-content: space-between;
    padding: 10px 12px 10px 20px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  .body {
    flex: 1 1 auto;
    min-height: 0;
    padding: 20px;
    overflow: auto;
  }
  .flush {
    padding: 0;
    overflow: hidden;
  }
  footer {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
  }
</style>
