<script lang="ts">
  import NumberField from './NumberField.svelte';

  const { rows, onchange }: { rows: number[][]; onchange: (rows: number[][]) => void } = $props();
  const LONGEST_SIDE = 16;
  const width = $derived(rows[0]?.length ?? 1);
  const cells = $derived(rows.flat());
  const greatest = $derived(Math.max(1e-6, ...cells.map(Math.abs)));
  const isWhole = $derived(greatest > 1 && cells.every(Number.isInteger));

  /** Cells that are added are zero. */
  function resize(height: number, across: number): void {
    const row = (y: number): number[] =>
      Array.from({ length: across }, (_, x) => rows[y]?.[x] ?? 0);
    onchange(Array.from({ length: height }, (_, y) => row(y)));
  }
</script>

<div class="matrix">
  <div class="cells" style:grid-template-columns="repeat({width}, minmax(28px, 1fr))">
    {#each rows as row, y (y)}
      {#each row as value, x (x)}
        <div
          style:--control-background="color-mix(in srgb, var(--field-fill) {(Math.abs(value) /
            greatest) *
            100}%, var(--field))"
        >
          <NumberField
            narrow
            label="Row {y + 1}, column {x + 1}"
            step={isWhole ? 1 : undefined}
            {value}
            onchange={(next) => onchange(rows.with(y, row.with(x, next)))}
          />
        </div>
      {/each}
    {/each}
  </div>
  <div class="size">
    {#each ['Rows', 'Columns'] as side, axis (side)}
      <NumberField
        strict
        label={side}
        caption={side}
        value={axis === 0 ? rows.length : width}
        min={1}
        max={LONGEST_SIDE}
        step={1}
        onchange={(count) => (axis === 0 ? resize(count, width) : resize(rows.length, count))}
      />
    {/each}
  </div>
</div>

<style>
  .matrix {
    display: grid;
    gap: 8px;
  }
  .cells {
    --control-text: var(--text-xs);
    display: grid;
    gap: 2px;
    max-height: 260px;
    overflow: auto;
  }
  .size {
    display: flex;
    gap: 4px;
  }
</style>
