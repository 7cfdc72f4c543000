uniform sampler2D stars;

void main() {
  vec4 printed = texture(source, vUv);
  vec3 masks = texture(stars, vUv).rgb;
  vec3 color = blendHardLight(printed.rgb, mix(vec3(0.5), vec3(1.0, 0.902, 0.8314), masks.z));
  color = blendHardLight(color, mix(vec3(0.5), vec3(1.0, 0.9725, 0.8745), masks.y));
  color = blendHardLight(color, mix(vec3(0.5), vec3(1.0), masks.x));
  color = mix(vec3(0.949, 0.9412, 0.9333), color, printed.a);

  vec2 sheet = vUv * size;
  float bumps = paperTooth(sheet) - paperTooth(sheet + vec2(0.7, -0.9));
  float strands = paperFibers(sheet, 19.0, 4.0) + paperFibers(rotation2d(0.6) * sheet, 37.0, 5.0);
  float clouds = valueNoise(rotation2d(1.1) * sheet / vec2(46.0, 17.0));
  vec3 paper = linearToSrgb(vec3(clamp(0.95 - 0.13 * bumps - 0.15 * strands - 0.035 * clouds, 0.0, 1.0)));
  fragColor = vec4(blendBurn(color * mix(vec3(1.0), paper, 0.45), paper), 1.0);
}
