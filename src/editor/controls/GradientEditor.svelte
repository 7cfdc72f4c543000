<script lang="ts">
  import type { GradientStop } from '../../definition/inputs.ts';
  import ColorField from './ColorField.svelte';
  import { colorAt } from './stops.ts';
  import StopsEditor from './StopsEditor.svelte';
  import Swatch from './Swatch.svelte';

  interface Props {
    stops: GradientStop[];
    paint: string;
    onchange: (stops: GradientStop[]) => void;
  }

  const { stops, paint, onchange }: Props = $props();
</script>

<StopsEditor
  {stops}
  {onchange}
  noun="Stop"
  height={28}
  stopAt={(x, _, like): GradientStop => [x, like?.[1] ?? colorAt(stops, x)]}
  heightOf={() => 0.5}
  colorOf={(stop) => stop[1]}
>
  {#snippet background()}<Swatch wide {paint} />{/snippet}
  {#snippet detail([at, color], replace)}
    <ColorField label="Colour of the stop" value={color} onchange={(next) => replace([at, next])} />
  {/snippet}
</StopsEditor>
