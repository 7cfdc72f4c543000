#include <Camera>
#include <lookAt>

Camera defaultCamera() {
  return lookAt(vec3(0.0, 1.5, 4.0), vec3(0.0), 45.0, 0.1, 200.0);
}
