#pragma once

#include "io/caches/cache.hpp"

namespace ringlet::io {

// Gives the strands of one object the attributes that its parameters hold, under Ringlet's names and in its scopes.
// Returns the names of those that fit neither the strands nor their points.
std::vector<std::string> addAttributes(std::vector<Parameter> parameters, Strands& strands);

}  // namespace ringlet::io
