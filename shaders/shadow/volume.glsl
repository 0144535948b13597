// For each light, each shadow group has a grid of voxels whose columns run along the light. A voxel is one word.
//  - While strands are added it holds  depth:16 moment:16.  The first is its optical depth. The second is the same
//    sum, with each strand weighted by how far through the voxel it lies.
//  - Once the columns are summed it holds  before:16 half:11 middle:5:  the optical depth between it and the light,
//    half of its own, and where in it the hair lies. The last keeps shadows sharp along the light in coarse voxels.

#include "../frame.glsl"

layout(r32ui, binding = VOLUME_IMAGE) uniform uimageBuffer volumes;

const float VOXEL_UNIT = 64.0;  // of optical depth
const uint FULL_VOXEL = 4094u;

int voxelAddress(int first, ivec3 size, ivec3 voxel) { return first + (voxel.z * size.y + voxel.y) * size.x + voxel.x; }

float ownOpticalDepthIn(uint word) { return 2.0 * float(int(word >> 5 & 2047u)) / VOXEL_UNIT; }

// The optical depth from the light to a place in a summed voxel. The voxel's hair is taken to be spread evenly about
// its middle, as far as the nearer face.
float opticalDepthIn(uint word, float place) {
  float middle = (float(int(word & 31u)) + 0.5) / 32.0;
  float passed = clamp(0.5 + 0.5 * (place - middle) / min(middle, 1.0 - middle), 0.0, 1.0);
  return float(int(word >> 16)) / VOXEL_UNIT + ownOpticalDepthIn(word) * passed;
}
