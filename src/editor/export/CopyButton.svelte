<!-- It answers in its own label, because notices lie behind a modal dialog. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Button from '../ui/Button.svelte';

  interface Props {
    text: string | undefined;
    title: string;
    variant?: 'primary' | 'plain';
  }

  const { text, title, variant }: Props = $props();
  let outcome = $state<{ text: string | undefined; isCopied: boolean }>();
  const shown = $derived(outcome?.text === text ? outcome : undefined);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text ?? '');
      outcome = { text, isCopied: true };
    } catch {
      outcome = { text, isCopied: false };
    }
  }
</script>

<Button
  icon={shown?.isCopied ? Check : Copy}
  {variant}
  disabled={text === undefined}
  aria-live="polite"
  onclick={copy}
>
  {shown ? (shown.isCopied ? 'Copied' : 'The browser refused') : title}
</Button>
