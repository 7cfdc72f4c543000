<!-- A type as a colour and a shape, so that neither has to be told apart alone. -->
<script lang="ts" module>
  import type { PortType } from '../../definition/ports.ts';

  const CIRCLE = 'M1.5 6a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0Z';
  const SHAPES: Record<PortType, string> = {
    float: CIRCLE,
    vec2: 'M6 .6 11.4 6 6 11.4.6 6Z',
    vec3: 'M2 .9 11.2 6 2 11.1Z',
    vec4: 'M1.8 1.8h8.4v8.4H1.8Z',
    color: 'M6 .8 10.6 3.4v5.2L6 11.2 1.4 8.6V3.4Z',
    camera: 'M1.5 3.5 10.5 1v10l-9-2.5Z',
    light: 'M6 0 7.9 4.1 12 6 7.9 7.9 6 12 4.1 7.9 0 6 4.1 4.1Z',
    mesh: 'M6 1 11.2 10.4H.8Z',
    scene: 'M2.5 3a3.5 3.2 0 0 1 7 0v6a3.5 3.2 0 0 1-7 0Z',
    T: CIRCLE,
    any: CIRCLE,
  };

  export function typeColor(type: PortType): string {
    return `var(--type-${type === 'T' ? 'any' : type})`;
  }
</script>

<script lang="ts">
  const { type, filled = true }: { type: PortType; filled?: boolean } = $props();
</script>

<svg viewBox="0 0 12 12" width="11" height="11" aria-hidden="true" style:color={typeColor(type)}>
  <path d={SHAPES[type]} fill={filled ? 'currentColor' : 'var(--raised)'} />
</svg>

<style>
  svg {
    display: block;
    overflow: visible;
    stroke: currentColor;
    stroke-linejoin: round;
    stroke-width: 1.5;
  }
</style>
