#include <Camera>

// Distance along the camera's axis.
float cameraDepth(Camera camera, vec3 position) {
  return dot(camera.position - position, camera.axes[2]);
}
