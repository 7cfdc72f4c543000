vec3 linearToSrgb(vec3 light) {
  vec3 curved = 1.055 * pow(max(light, 0.0031308), vec3(1.0 / 2.4)) - 0.055;
  return mix(light * 12.92, curved, greaterThan(light, vec3(0.0031308)));
}
