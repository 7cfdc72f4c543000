// In 0..1: a random value at each lattice point, blended by 3t^2 - 2t^3.
float valueNoise(vec2 point) {
  vec2 cell = floor(point);
  uvec2 index = uvec2(ivec2(cell));
  // All four corners are hashed at once.
  uvec4 bits = (index.x + uvec4(0u, 1u, 0u, 1u)) * 0x9e3779b1u + (index.y + uvec4(0u, 0u, 1u, 1u)) * 0x85ebca77u + 0x27d4eb2fu;
  bits = (bits ^ (bits >> 15)) * 0x2c1b3c6du;
  bits = (bits ^ (bits >> 13)) * 0x297a2d39u;
  vec4 corners = vec4(ivec4(bits >> 8)) / 16777216.0;
  vec2 t = smoothstep(0.0, 1.0, point - cell);
  vec2 rows = mix(corners.xz, corners.yw, t.x);
  return mix(rows.x, rows.y, t.y);
}
