#include <finite>
#include <linearToSrgb>

vec4 toDisplay(vec4 color) {
  vec4 shown = clamp(finite(color), 0.0, 1.0);
  return vec4(linearToSrgb(shown.rgb), shown.a);
}
