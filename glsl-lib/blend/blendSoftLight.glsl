vec3 blendSoftLight(vec3 base, vec3 top) {
  vec3 lifted = mix(((16.0 * base - 12.0) * base + 4.0) * base, sqrt(max(base, 0.0)), greaterThan(base, vec3(0.25)));
  vec3 reach = mix(base * (1.0 - base), lifted - base, greaterThan(top, vec3(0.5)));
  return base + (2.0 * top - 1.0) * reach;
}
