<script lang="ts">
  import { COMMAND_GROUPS } from '../actions/commands.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Keys from '../ui/Keys.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const GESTURES: Record<string, [what: string, how: string][]> = {
    Canvas: [
      ['Pan', 'Space+Drag'],
      ['Pan with a mouse', 'Middle or right drag'],
      ['Zoom', 'Wheel or pinch'],
      ['Add to the selection', 'Shift+Click'],
      ['Drag a copy', 'Alt+Drag'],
      ['Add a reroute point', 'Double-click a wire'],
      ['Select the next node', 'Arrows'],
      ['Move the selection', 'Shift+Arrows'],
      ['Visit the node’s controls', 'Tab'],
    ],
    Numbers: [
      ['Scrub finely', 'Shift+Drag'],
      ['Type any value', 'Click or Enter'],
      ['Reset', 'Backspace'],
    ],
  };
  const groups = [
    ...Object.entries(COMMAND_GROUPS).map(([name, group]) => {
      const rows = Object.values(group).flatMap(({ title, keys }) =>
        keys ? [[title.replace('…', ''), keys[0]!] as const] : [],
      );
      return [name, rows] as const;
    }),
    ...Object.entries(GESTURES),
  ];
</script>

<Dialog title="Keyboard shortcuts" width={940} {onclose}>
  <!-- It takes the focus so that keys can scroll it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="groups" role="group" aria-label="Shortcuts" tabindex="0">
    {#each groups as [name, rows] (name)}
      <section>
        <h3 class="section-title">{name}</h3>
        <dl>
          {#each rows as [what, how] (what)}
            <dt>{what}</dt>
            <dd><Keys keys={how} /></dd>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .groups {
    columns: 3 240px;
    column-gap: 40px;
    outline-offset: 8px;
    font-size: var(--text-sm);
  }
  section {
    padding-bottom: 16px;
    break-inside: avoid;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr auto;
    gap: 3px 8px;
    margin-top: 6px;
  }
  dd {
    text-align: right;
  }
</style>
