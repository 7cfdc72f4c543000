<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    about?: string;
    onclick: () => void;
    /** The picture. */
    children: Snippet;
    /** Buttons over the picture's corner. */
    actions?: Snippet;
  }

  const { name, about, onclick, children, actions }: Props = $props();
  const id = $props.id();
</script>

<li>
  <button aria-label={name} aria-describedby={id} {onclick}>
    <span class="picture">{@render children()}</span>
    <b class="truncate">{name}</b>
    <span {id} class="about">{about}</span>
  </button>
  {#if actions}<div class="actions">{@render actions()}</div>{/if}
</li>

<style>
  li {
    position: relative;
    min-width: 0;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    width: 100%;
    outline: none;
  }
  .picture {
    position: relative;
    display: grid;
    place-items: center;
    aspect-ratio: 16 / 10;
    margin-bottom: 8px;
    overflow: hidden;
    border-radius: 8px;
    background: var(--canvas);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--text-faint);
  }
  .picture :global(:is(img, canvas)) {
    position: absolute;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  button:is(:hover, :focus-visible) .picture {
    outline: 2px solid var(--accent);
    outline-offset: 2px;
  }
  b {
    font-weight: 600;
  }
  .about {
    color: var(--text-faint);
    font-size: var(--text-sm);
    line-height: 1.35;
  }
  .actions {
    position: absolute;
    top: 6px;
    right: 6px;
    display: flex;
    border-radius: var(--radius);
    background: var(--panel);
  }
  li:not(:hover, :focus-within) .actions {
    opacity: 0;
  }
</style>
