#include <Camera>

// From a depth buffer's 0..1 to world units along the camera's axis.
float linearDepth(Camera camera, float depth) {
  return camera.near * camera.far / mix(camera.far, camera.near, depth);
}
