<script lang="ts">
  import type { Range } from '../../graph/document.ts';
  import { parseNumber } from '../controls/numbers.ts';
  import TextField from '../controls/TextField.svelte';
  import Row from './Row.svelte';

  const {
    range,
    onchange,
  }: { range: Range; onchange: (key: keyof Range, value?: number) => void } = $props();
  const FIELDS = [
    ['min', 'From'],
    ['max', 'To'],
    ['step', 'Step'],
  ] as const;
</script>

<Row label="Slider">
  <div>
    {#each FIELDS as [key, label] (key)}
      <TextField
        {label}
        placeholder={label}
        value={String(range[key] ?? '')}
        onchange={(text) => onchange(key, parseNumber(text))}
      />
    {/each}
  </div>
</Row>

<style>
  div {
    display: flex;
    gap: 4px;
  }
</style>
