<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import type { Icon } from './icon.ts';
  import Menu from './Menu.svelte';
  import type { MenuSections } from './menu.ts';

  interface Props {
    label: string;
    icon?: Icon;
    small?: boolean;
    sections: () => MenuSections;
    children?: Snippet;
  }

  const { label, icon, small, sections, children }: Props = $props();
  let anchor = $state<Element>();
</script>

<Button
  variant="quiet"
  {icon}
  {small}
  label={children ? undefined : label}
  aria-haspopup="menu"
  aria-expanded={!!anchor}
  onclick={(event) => (anchor = anchor ? undefined : event.currentTarget)}
  {children}
/>
{#if anchor}
  <Menu {anchor} {label} sections={sections()} onclose={() => (anchor = undefined)} />
{/if}
