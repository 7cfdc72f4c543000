// In 0..1: a random value at each lattice point, blended by 3t^2 - 2t^3.
float valueNoise(vec2 point) {
  const uvec2 STRIDE = uvec2(0x9e3779b1u, 0x85ebca77u);
  vec2 cell = floor(point);
  // All four corners are hashed at once. Only the top bits are well mixed, and only they count.
  uvec2 low = uvec2(ivec2(cell)) * STRIDE + uvec2(0x27d4eb2fu, 0x165667b1u);
  uvec2 high = low + STRIDE;
  uvec4 bits = uvec2(low.x, high.x).xyxy ^ uvec2(low.y, high.y).xxyy;
  vec4 corners = vec4(ivec4(bits * (bits ^ 0x2c1b3c6du))) / 4294967296.0 + 0.5;
  vec2 t = point - cell;
  t *= t * (3.0 - 2.0 * t);
  vec2 rows = mix(corners.xz, corners.yw, t.x);
  return mix(rows.x, rows.y, t.y);
}
