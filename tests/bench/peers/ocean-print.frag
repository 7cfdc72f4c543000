uniform sampler2D light;
uniform sampler2D heavy;
uniform sampler2D table;

void main() {
  const vec3 TINT = vec3(0.5776, 0.7084, 0.7454);
  vec2 pixel = vUv * size;
  vec3 blurred = poissonBlur(source, vUv, 100.0 / size, TAU * cellRandom(pixel, 1.0), TINT, 0.89).rgb;
  float tone = min(luma601(mix(blurred, 1.25 * TINT, 0.55)) / 0.8, 1.0);
  vec2 cell = floor(pixel);
  float ink = inkDot(1.0 - tone * tone, roughen(blueNoise(table, shuffleTiles(cell)), cell, 0.5), 0.05);

  vec2 p = pixel - 0.5 * size;
  float turns = angleOf(p) / TAU;
  float wander = 0.65 * loopNoise(12.0 * turns, 12.0, 0.0) + 0.35 * loopNoise(23.0 * turns, 23.0, 0.0);
  float inside = 4.0 * (wander - 0.45) - cardDistance(p, 0.5 * size - 16.0, vec4(26.0, 40.0, 22.0, 34.0));
  float width = 0.75 + 0.5 * loopNoise(4.0 * turns + 3.1, 4.0, 0.0);

  vec3 wash = linearToSrgb(mix(texture(heavy, vUv).rgb, texture(light, vUv).rgb, 0.85));
  vec3 dots = mix(vec3(1.0), vec3(0.2588, 0.4824, 0.5412), ink);
  vec3 printed = mix(wash, blendHardLight(wash, dots), 0.3 * smoothstep(0.0, 15.0 * width, inside));
  fragColor = vec4(printed, smoothstep(-3.0 * width, 12.0 * width, inside));
}
