#include <Camera>
#include <worldToClip>

vec2 worldToScreen(Camera camera, vec3 position, vec2 size) {
  vec4 clip = worldToClip(camera, position, size);
  return 0.5 * clip.xy / max(clip.w, 1e-6) + 0.5;
}
