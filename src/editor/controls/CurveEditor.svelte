<script lang="ts">
  import type { CurvePoint } from '../../definition/inputs.ts';
  import CurvePlot from './CurvePlot.svelte';
  import NumberField from './NumberField.svelte';
  import StopsEditor from './StopsEditor.svelte';

  const { points, onchange }: { points: CurvePoint[]; onchange: (points: CurvePoint[]) => void } =
    $props();
</script>

<StopsEditor
  stops={points}
  {onchange}
  noun="Point"
  height={140}
  stopAt={(x, y): CurvePoint => [x, y]}
  heightOf={(point) => point[1]}
>
  {#snippet background()}<CurvePlot large {points} />{/snippet}
  {#snippet detail([x, y], replace)}
    <NumberField
      label="Value of the point"
      value={y}
      min={0}
      max={1}
      onchange={(next) => replace([x, next])}
    />
  {/snippet}
</StopsEditor>
