#include <Camera>

// The unit direction through a point of the picture.
vec3 cameraRay(Camera camera, vec2 point) {
  return camera.axes * normalize(vec3(point, -camera.focalLength));
}
