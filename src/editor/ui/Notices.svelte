<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import Button from './Button.svelte';
  import { notices } from './notices.svelte.ts';
  import type { Notice } from './notices.svelte.ts';

  function accept(notice: Notice): void {
    notices.dismiss(notice);
    notice.offer?.accept();
  }
</script>

<div class="notices" role="status" aria-label="Notices">
  {#each notices.shown as notice (notice)}
    <div class={['notice', notice.kind, { offer: notice.offer }]}>
      {#if notice.kind === 'error'}<CircleAlert size={15} color="var(--danger)" />{/if}
      <p>{notice.text}</p>
      {#if notice.offer}
        <Button small variant="primary" onclick={() => accept(notice)}>{notice.offer.title}</Button>
      {/if}
      {#if notice.kind === 'error' || notice.offer}
        <Button small icon={X} label="Dismiss" onclick={() => notices.dismiss(notice)} />
      {/if}
    </div>
  {/each}
</div>

<style>
  .notices {
    position: absolute;
    inset: auto 16px 60px;
    z-index: 10;
    display: grid;
    justify-items: center;
    gap: 8px;
    pointer-events: none;
  }
  .notice {
    display: flex;
    align-items: center;
    gap: 10px;
    max-width: min(560px, 100%);
    padding: 8px 14px;
    border-radius: var(--radius-lg);
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
    animation: rise 140ms ease-out;
  }
  .error {
    padding-right: 8px;
    pointer-events: auto;
  }
  .offer {
    padding-right: 8px;
  }
  .offer :global(button) {
    flex: none;
    pointer-events: auto;
  }
  p {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  @keyframes rise {
    from {
      translate: 0 6px;
    }
  }
</style>
