// The nearest texel, unfiltered.
vec4 texelAt(sampler2D source, vec2 uv) {
  ivec2 size = textureSize(source, 0);
  return texelFetch(source, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0);
}
