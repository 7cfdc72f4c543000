#include <cellRandom4>

// Four soft noises about zero, each with a standard deviation near 1.
vec4 filmGrain(vec2 place, float seed) {
  vec2 cell = floor(place - 0.5);
  vec2 t = place - 0.5 - cell;
  vec4 weights = vec4(1.0 - t.x, t.x, 1.0 - t.x, t.x) * vec4(vec2(1.0 - t.y), t.yy);
  mat4 corners = mat4(
    cellRandom4(cell, seed), cellRandom4(cell + vec2(1.0, 0.0), seed),
    cellRandom4(cell + vec2(0.0, 1.0), seed), cellRandom4(cell + 1.0, seed)
  );
  // Dividing by the weights' length keeps the grain as strong between lattice points as on them.
  return (corners * weights - 0.5) * sqrt(12.0) / length(weights);
}
