#include <mipLevel>

// Cells count from the top left. The lookup keeps half a texel inside, so that no neighbour shows.
vec4 atlasCell(sampler2D atlas, vec2 grid, float index, vec2 cellUv, float footprint) {
  vec2 texels = vec2(textureSize(atlas, 0)) / grid;
  float level = clamp(mipLevel(texels * footprint), 0.0, log2(texels.x));
  vec2 inset = min(0.5 * exp2(ceil(level)) / texels, 0.5);
  float row = floor((index + 0.5) / grid.x);
  vec2 corner = vec2(index - row * grid.x, grid.y - 1.0 - row);
  vec4 texel = textureLod(atlas, (corner + clamp(cellUv, inset, 1.0 - inset)) / grid, level);
  return all(lessThanEqual(abs(cellUv - 0.5), vec2(0.5))) ? texel : vec4(0.0);
}
