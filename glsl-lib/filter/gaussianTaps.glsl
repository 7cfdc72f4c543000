// A Gaussian along one axis, with its standard deviation in uv, out to `reach` times that.
// One bilinear tap reads two texels.
vec4 gaussianTaps(sampler2D source, vec2 uv, vec2 axis, float deviation, float reach) {
  float texels = dot(vec2(textureSize(source, 0)), axis);
  float sigma = max(abs(deviation) * texels, 1e-3);
  // Very wide blurs skip texels, so that no radius can stall the GPU.
  float stride = max(sigma / 128.0, 1.0);
  sigma /= stride;
  vec4 sum = textureLod(source, uv, 0.0);
  float total = 1.0;
  for (float near = 1.0; near < min(reach * sigma + 0.5, 385.0); near += 2.0) {
    vec2 pair = vec2(near, near + 1.0) / sigma;
    vec2 weights = exp(-0.5 * pair * pair);
    float weight = weights.x + weights.y;
    vec2 offset = axis * (near + weights.y / weight) * stride / texels;
    sum += weight * (textureLod(source, uv + offset, 0.0) + textureLod(source, uv - offset, 0.0));
    total += 2.0 * weight;
  }
  return sum / total;
}
