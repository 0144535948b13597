#pragma once

#include "io/formats/alembic/hierarchy.hpp"
#include "ringlet/strands.hpp"

namespace ringlet::io::abc {

// Gives the strands of one object the attributes that its geometry parameters hold, under Ringlet's names and in its
// scopes. `owners` are the schemas that may have such parameters: the object's own first, and then its transform's.
// Returns the names of those that fit neither the strands nor their points.
std::vector<std::string> readAttributes(const Sampler& sampler, std::span<const Property* const> owners,
                                        Strands& strands);

}  // namespace ringlet::io::abc
