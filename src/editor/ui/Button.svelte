<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon.ts';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'plain' | 'quiet';
    icon?: Icon;
    /** The name and tooltip of a button that shows only an icon. */
    label?: string;
    /** A shortcut to show in the tooltip, such as `Mod+Z`. */
    keys?: string;
    small?: boolean;
    children?: Snippet;
  }

  const { variant, icon: Glyph, label, keys, small, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={['button', variant ?? (children ? 'plain' : 'quiet'), { square: !children, small }]}
  aria-label={children ? undefined : label}
  data-tip={label}
  data-keys={keys}
  {...rest}
>
  {#if Glyph}<Glyph size={small ? 13 : 15} strokeWidth={1.9} />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    --size: 28px;
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--size);
    padding: 0 10px;
    border-radius: var(--radius);
    font-size: var(--text-sm);
    font-weight: 500;
    white-space: nowrap;
  }
  .small {
    --size: 24px;
    padding: 0 8px;
  }
  .square {
    width: var(--size);
    padding: 0;
  }
  .plain {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  .quiet {
    color: var(--text-muted);
  }
  .button:hover:enabled,
  .button[aria-expanded='true'] {
    background: var(--hover);
    color: var(--text);
  }
  .button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    outline-offset: 2px;
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
    color: var(--on-accent);
  }
  .button:disabled {
    opacity: 0.4;
  }
</style>
