uniform sampler2D before;

void main() {
  vec3 masks = vec3(0.0);
  vec2 here = vUv * size / 24.0;
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      vec2 cell = floor(here) + vec2(x, y);
      vec4 fate = cellRandom4(cell, 2.0);
      vec2 center = (cell + 0.5) * 24.0 / size;
      float bright = smoothstep(0.05, 1.0, luma601(linearToSrgb(textureLod(source, center, 0.0).rgb)));
      float presence = smoothstep(0.0, 0.02, 0.6 * bright * bright - fate.x);
      if (presence == 0.0) continue;

      vec4 look = cellRandom4(cell, 3.0);
      vec2 star = cell + 0.5 + 0.3 * (2.0 * fate.yz - 1.0);
      float life = presence * sparkleLife(fract(time / mix(2.0, 5.0, look.y) + fate.w));
      float room = -cardDistance(star * 24.0 - 0.5 * size, 0.5 * size - 16.0, vec4(26.0, 40.0, 22.0, 34.0));
      float radius = life * min(1.2 * mix(0.6, 1.0, look.z) * (1.0 - smoothstep(0.15, 0.7, center.y)), room / 24.0);
      if (radius < 0.01) continue;
      masks = max(masks, sqrt(life) * sparkleShape((here - star) / radius, int(look.x * 5.0), 0.4 * (look.w - 0.5)));
    }
  }
  fragColor = vec4(max(masks, 0.82 * texture(before, vUv).rgb - 1.0 / 255.0), 1.0);
}
