#pragma once

#include "ringlet/camera.hpp"

namespace ringlet {

// A camera taken apart. Whatever conventions its matrices follow, this view space has X to the right of the picture, Y
// up it and Z along the line of sight, all in the world's units. A point's depth is its Z.
struct Projection {
  glm::mat4 viewFromWorld;
  bool orthographic;
  bool mirrored;  // the picture shows the world's mirror image, so triangles wind the other way

  // A point's pixel is  centre + focalLength * xy,  with xy divided by the depth in perspective.
  glm::vec2 centre;
  glm::vec2 focalLength;

  // The camera's depth buffer holds  depthOffset + depthSlope * d,  where d is the depth or, in perspective, its
  // inverse.
  double depthOffset;
  double depthSlope;
  bool reversedDepth;

  // The depths of the two planes. The far one may be infinite.
  float nearPlane;
  float farPlane;
};

// Throws UsageError if the matrices are not of the kinds that Camera describes.
Projection projectionOf(const Camera& camera, glm::ivec2 size);

}  // namespace ringlet
