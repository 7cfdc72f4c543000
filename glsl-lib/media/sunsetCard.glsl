// A stand-in picture with a full range of tones: a low sun over ridges.
vec4 sunsetCard(vec2 at) {
  vec3 color = mix(vec3(1.0, 0.42, 0.16), vec3(0.03, 0.16, 0.36), smoothstep(0.35, 0.9, at.y));
  float fromSun = distance(at, vec2(0.62, 0.56));
  color += vec3(0.6, 0.3, 0.1) * exp(-9.0 * fromSun);
  color = mix(vec3(1.0, 0.93, 0.74), color, smoothstep(0.079, 0.082, fromSun));
  for (int ridge = 1; ridge <= 4; ridge++) {
    float n = float(ridge);
    float crest = 0.56 - 0.07 * n + 0.035 * sin(at.x * (9.0 - n) + 2.4 * n) + 0.012 * sin(at.x * 19.0 + n * n);
    vec3 rock = vec3(0.9, 0.3, 0.3) * pow(vec3(0.28, 0.4, 0.52), vec3(n));
    color = mix(rock * (1.0 + 2.5 * clamp(crest - at.y, 0.0, 0.2)), color, smoothstep(-0.0015, 0.0015, at.y - crest));
  }
  return vec4(min(color, 1.0), 1.0);
}
