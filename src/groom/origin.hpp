#pragma once

#include "ringlet/groom.hpp"

namespace ringlet {

// A measurement or a guess looks at no more strands than this.
constexpr uint32_t kSampledStrands = 2000;

// The groom for hair that was read from a file: as the file describes it, with the origin's measurements filled in.
// `colour` is one sRGB colour for all its strands.
Groom groomAsRead(Strands strands, Origin origin, std::optional<glm::vec3> colour = {});
Groom groomAsRead(const HairMesh& mesh, Origin origin, std::optional<glm::vec3> colour = {});

}  // namespace ringlet
