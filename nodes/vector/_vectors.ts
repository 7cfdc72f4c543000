export const VECTOR_OUTPUTS = {
  xy: { type: 'vec2', label: 'XY' },
  xyz: { type: 'vec3', label: 'XYZ' },
  xyzw: { type: 'vec4', label: 'XYZW' },
} as const;

/** The code of VECTOR_OUTPUTS, from that of four components. */
export function vectorsOf(components: readonly string[]): Record<string, string> {
  const first = (count: number): string => `vec${count}(${components.slice(0, count).join(', ')})`;
  return { xy: first(2), xyz: first(3), xyzw: first(4) };
}
