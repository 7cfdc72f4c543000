#include <VoronoiCell>
#include <cellRandom4>
#include <metricLength>

VoronoiCell voronoiCell3d(vec3 position, float jitter, int metric) {
  VoronoiCell cell = VoronoiCell(9.0, 9.0, vec3(0.0), vec3(0.0));
  for (int index = 0; index < 27; index++) {
    vec3 cube = floor(position) + vec3(index % 3, index / 3 % 3, index / 9) - 1.0;
    vec4 random = cellRandom4(cube.xy, cube.z);
    // Sites keep clear of their cube's faces, so that the nearest is among these 27.
    vec3 site = cube + 0.5 + 0.8 * jitter * (random.xyz - 0.5);
    float reach = metricLength(site - position, metric);
    cell.second = min(cell.second, max(reach, cell.nearest));
    if (reach < cell.nearest) cell = VoronoiCell(reach, cell.second, site, random.wxy);
  }
  cell.random = cellRandom4(cell.random.xy * 65536.0, 0.0).xyz;
  return cell;
}
