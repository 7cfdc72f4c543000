vec3 srgbToLinear(vec3 encoded) {
  vec3 curved = pow((max(encoded, 0.04045) + 0.055) / 1.055, vec3(2.4));
  return mix(encoded / 12.92, curved, greaterThan(encoded, vec3(0.04045)));
}
