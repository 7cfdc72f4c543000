<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { commands, isEnabled } from '../actions/commands.ts';
  import type { CommandId } from '../actions/commands.ts';
  import Button from '../ui/Button.svelte';

  const { command: id, ...rest }: ComponentProps<typeof Button> & { command: CommandId } = $props();
  const command = $derived(commands[id]);
</script>

<Button
  label={command.title.replace('…', '')}
  keys={command.keys?.[0]}
  disabled={!isEnabled(command)}
  aria-pressed={command.checked?.()}
  onclick={() => command.run()}
  {...rest}
/>
