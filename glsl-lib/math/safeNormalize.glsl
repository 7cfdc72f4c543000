// Zero stays zero, where normalize() is undefined.
vec3 safeNormalize(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}
