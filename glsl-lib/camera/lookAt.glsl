#include <Camera>
#include <sinCos>

// The field of view is vertical, in degrees.
Camera lookAt(vec3 position, vec3 target, float fieldOfView, float near, float far) {
  vec3 back = position == target ? vec3(0.0, 0.0, 1.0) : normalize(position - target);
  vec3 right = length(back.xz) < 1e-5 ? vec3(1.0, 0.0, 0.0) : normalize(vec3(back.z, 0.0, -back.x));
  vec2 halfView = sinCos(0.5 * radians(clamp(fieldOfView, 0.1, 179.0)));
  float focalLength = 0.5 * halfView.y / halfView.x;
  near = max(near, 1e-4);
  return Camera(position, mat3(right, cross(back, right), back), focalLength, near, max(far, near * 1.01));
}
