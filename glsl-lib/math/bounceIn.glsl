// Three hops, each twice as long and four times as high as the last, then half a hop up to 1.
float bounceIn(float t) {
  float x = 11.0 * t;
  float halfHop = x < 1.0 ? 0.5 : x < 3.0 ? 1.0 : x < 7.0 ? 2.0 : 4.0;
  float fromPeak = x - (3.0 * halfHop - 1.0);
  return (halfHop * halfHop - fromPeak * fromPeak) / 16.0;
}
