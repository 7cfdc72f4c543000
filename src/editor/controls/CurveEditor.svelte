<script lang="ts">
  import type { CurvePoint } from '../../definition/inputs.ts';
  import CurvePlot from './CurvePlot.svelte';
  import NumberField from './NumberField.svelte';
  import StopsEditor from './StopsEditor.svelte';

  interface Props {
    points: CurvePoint[];
    smooth: boolean;
    onchange: (points: CurvePoint[]) => void;
  }

  const { points, smooth, onchange }: Props = $props();
</script>

<StopsEditor
  stops={points}
  {onchange}
  noun="Point"
  height={140}
  stopAt={(x, y): CurvePoint => [x, y]}
  heightOf={(point) => point[1]}
>
  {#snippet background()}<CurvePlot large {points} {smooth} />{/snippet}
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
