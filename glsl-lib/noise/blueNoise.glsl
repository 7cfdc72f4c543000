// The table ranks its 32 x 32 cells from 0 to 1023: eight bits in red, and two in green.
float blueNoise(sampler2D table, vec2 cell) {
  vec2 bytes = textureLod(table, (mod(cell, 32.0) + 0.5) / 32.0, 0.0).rg * 255.0;
  return (4.0 * bytes.x + bytes.y / 64.0 + 0.5) / 1024.0;
}
