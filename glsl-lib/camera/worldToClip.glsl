#include <Camera>

vec4 worldToClip(Camera camera, vec3 position, vec2 size) {
  vec3 seen = (position - camera.position) * camera.axes;
  vec2 across = 2.0 * camera.focalLength * seen.xy * vec2(size.y / size.x, 1.0);
  float along = (camera.far + camera.near) * seen.z + 2.0 * camera.far * camera.near;
  return vec4(across, along / (camera.near - camera.far), -seen.z);
}
