#include <Light>

Light defaultSun() {
  return Light(normalize(vec3(-0.5, 0.7, 0.5)), vec3(1.0));
}
