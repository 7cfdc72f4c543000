#include <alongSegment>

float segmentDistance(vec2 point, vec2 start, vec2 end) {
  return distance(point, mix(start, end, alongSegment(point, start, end)));
}
