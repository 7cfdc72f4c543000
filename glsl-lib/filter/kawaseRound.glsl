// The mean of four diagonal taps. Between texels, each tap is itself the mean of four.
vec4 kawaseRound(sampler2D source, vec2 uv, vec2 reach) {
  vec2 across = vec2(reach.x, -reach.y);
  return 0.25 * (
    textureLod(source, uv + reach, 0.0) + textureLod(source, uv - reach, 0.0) +
    textureLod(source, uv + across, 0.0) + textureLod(source, uv - across, 0.0)
  );
}
