// The ground seen from above, with -z as up.
vec2 worldToGround(vec3 position) {
  return vec2(position.x, -position.z);
}
