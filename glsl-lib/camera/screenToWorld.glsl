#include <Camera>
#include <uvToPoint>

// The point that is seen at a uv, at a distance along the camera's axis.
vec3 screenToWorld(Camera camera, vec2 uv, float depth, vec2 size) {
  return camera.position + camera.axes * vec3(uvToPoint(uv, size) / camera.focalLength, -1.0) * depth;
}
