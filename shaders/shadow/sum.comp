// Sums each column of one light's volumes, away from the light.

#include "../compute.glsl"
#include "volume.glsl"

uniform int shadowGroups;
uniform uint light;

void main() {
  ivec3 size = lightUniforms[light].volumeSize.xyz;
  int columns = size.x * size.y;
  int shadowGroup = int(threadIndex()) / columns;
  if (shadowGroup >= shadowGroups) return;

  int address = lightUniforms[light].volumeSize.w + shadowGroup * columns * (size.z - 1) + int(threadIndex());
  uint before = 0u;
  int slab = 0;
  do {
    uint word = imageLoad(volumes, address).x;
    uint own = min(word >> 16, FULL_VOXEL);
    // A full voxel's moment depends on the order in which threads reached it, so it is ignored.
    float middle = own == FULL_VOXEL ? 0.5 : float(int(word & 65535u)) / max(float(int(own)), 1.0);
    imageStore(volumes, address, uvec4(before << 16 | own / 2u << 5 | uint(floorToInt(min(32.0 * middle, 31.0)))));
    before = min(before + own, 65535u);
    address += columns;
  } while (++slab < size.z);
}
