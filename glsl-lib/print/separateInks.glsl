// How much of each ink (a column of what it lets through) comes closest to `wanted` on white.
// The print is linear in each ink alone, so each in turn is solved for while the others are held.
vec3 separateInks(vec3 wanted, mat3 inks) {
  const vec3 WEIGHTS = vec3(0.35, 0.5, 0.15);
  mat3 absorbs = mat3(vec3(1.0), vec3(1.0), vec3(1.0)) - inks;
  vec3 cover = vec3(0.0);
  for (int sweep = 0; sweep < 10; sweep++) {
    for (int ink = 0; ink < 3; ink++) {
      int next = (ink + 1) % 3, last = (ink + 2) % 3;
      vec3 under = (1.0 - cover[next] * absorbs[next]) * (1.0 - cover[last] * absorbs[last]);
      vec3 effect = under * absorbs[ink];
      float best = dot(WEIGHTS * effect, under - wanted) / max(dot(WEIGHTS * effect, effect), 1e-5);
      cover[ink] = clamp(best, 0.0, 1.0);
    }
  }
  return cover;
}
