<!-- The frame of every kind of export: what it is, its content, remarks, and what to do. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    summary: string;
    /** Why there is nothing to export. It takes the place of the content. */
    problem?: string;
    notes?: readonly string[];
    status?: string;
    options?: Snippet;
    actions: Snippet;
    children: Snippet;
  }

  const {
    title,
    summary,
    problem,
    notes = [],
    status,
    options,
    actions,
    children,
  }: Props = $props();
</script>

<section aria-label={title}>
  <header>
    <div>
      <h3>{title}</h3>
      <p>{summary}.</p>
    </div>
    <div class="options">{@render options?.()}</div>
  </header>
  <div class="content">
    {#if problem}
      <p class="problem" role="alert"><TriangleAlert size={20} />{problem}</p>
    {:else}
      {@render children()}
    {/if}
  </div>
  <ul aria-live="polite">
    {#each notes as note (note)}<li><Info size={13} />{note}</li>{/each}
  </ul>
  <footer>
    <span class="truncate" role="status">{status}</span>
    {@render actions()}
  </footer>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    padding: 16px 20px;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: space-between;
    gap: 8px 20px;
    margin-bottom: 14px;
  }
  h3 {
    font-size: var(--text-lg);
    font-weight: 600;
  }
  header p,
  ul,
  footer span {
    color: var(--text-muted);
    font-size: var(--text-sm);
  }
  .options {
    width: 220px;
  }
  .content {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-lg);
    background: var(--canvas);
  }
  .problem {
    max-width: 480px;
    max-height: 100%;
    margin: auto;
    padding: 20px;
    overflow: auto;
    overflow-wrap: anywhere;
    line-height: 1.6;
    text-align: center;
  }
  .problem :global(svg) {
    display: block;
    margin: 0 auto 10px;
    color: var(--warning);
  }
  li {
    display: flex;
    gap: 7px;
    margin-top: 8px;
    overflow-wrap: anywhere;
  }
  li :global(svg) {
    margin-top: 2px;
    color: var(--accent);
  }
  footer {
    display: flex;
    align-items: center;
    gap: 8px;
    margin-top: 14px;
  }
  footer span {
    flex: 1;
    font-variant-numeric: tabular-nums;
  }
</style>
