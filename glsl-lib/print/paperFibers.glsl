#include <TAU>
#include <cellRandom4>
#include <rotated>

// One short, curved strand in each cell: positive for a dark one, negative for a pale one.
float paperFibers(vec2 pixel, float cellSize, float seed) {
  vec4 random = cellRandom4(pixel / cellSize, seed);
  vec2 inCell = fract(pixel / cellSize) - 0.5 - 0.3 * (random.xy - 0.5);
  vec2 strand = rotated(inCell, TAU * random.z);
  float bend = 6.0 * (fract(17.0 * random.z) - 0.5);
  float aside = abs(strand.y - bend * strand.x * strand.x) * cellSize;
  float taper = 1.0 - smoothstep(0.1, 0.35, length(strand));
  return (2.0 * random.w - 0.8) * taper * (1.0 - smoothstep(0.1, 0.9, aside));
}
