<script lang="ts">
  import type { CurvePoint } from '../../definition/inputs.ts';
  import { curvePath } from './stops.ts';

  interface Props {
    points: readonly CurvePoint[];
    smooth: boolean;
    large?: boolean;
  }

  const { points, smooth, large }: Props = $props();
</script>

<svg class={{ large }} viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
  {#if large}<path class="grid" d="M0 .25H1M0 .5H1M0 .75H1M.25 0V1M.5 0V1M.75 0V1" />{/if}
  <path d={curvePath(points, smooth)} />
</svg>

<style>
  svg {
    width: 48px;
    height: 100%;
    overflow: visible;
  }
  .large {
    width: 100%;
    border-radius: var(--radius-sm);
    background: var(--control-background, var(--field));
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }
  .grid {
    stroke: var(--line-strong);
    stroke-width: 0.5;
  }
</style>
