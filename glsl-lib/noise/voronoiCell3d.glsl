#include <VoronoiCell>
#include <cellRandom4>
#include <metricLength>

// `second` is right only with `findsSecond`, which looks further.
VoronoiCell voronoiCell3d(vec3 position, float jitter, int metric, bool findsSecond) {
  VoronoiCell cell = VoronoiCell(9.0, 9.0, vec3(0.0), vec3(0.0));
  vec3 corner = floor(position + 0.5);
  ivec3 first = ivec3(-1);
  ivec3 last = ivec3(0);
  // First the eight cubes around the nearest corner, then every other whose site could be nearer.
  for (int sweep = 0; sweep < 2; sweep++) {
    for (int z = first.z; z <= last.z; z++) {
      for (int y = first.y; y <= last.y; y++) {
        for (int x = first.x; x <= last.x; x++) {
          if (sweep > 0 && min(x, min(y, z)) >= -1 && max(x, max(y, z)) <= 0) continue;
          vec3 cube = corner + vec3(x, y, z);
          vec4 random = cellRandom4(cube.xy, cube.z);
          vec3 site = cube + 0.5 + 0.8 * jitter * (random.xyz - 0.5);
          float reach = metricLength(site - position, metric);
          cell.second = min(cell.second, max(reach, cell.nearest));
          if (reach < cell.nearest) cell = VoronoiCell(reach, cell.second, site, random.wxy);
        }
      }
    }
    float range = (findsSecond ? cell.second : cell.nearest) + 0.4 * jitter;
    first = ivec3(ceil(position - corner - 0.5 - range));
    last = ivec3(floor(position - corner - 0.5 + range));
  }
  cell.random = cellRandom4(cell.random.xy * 65536.0, 0.0).xyz;
  return cell;
}
