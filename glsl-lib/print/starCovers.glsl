// Whether the star of a cell reaches `here`. Its texel starts with its offset and its radius.
bool starCovers(sampler2D table, vec2 here, ivec2 cell) {
  vec4 star = texelFetch(table, cell, 0);
  vec2 offset = here - vec2(cell) - 0.5 - star.xy;
  return dot(offset, offset) < star.z * abs(star.z);
}
