#pragma once

#include "app/build/presets.hpp"

namespace ringlet {

// A hundred heads on the steps of a choir, facing +Z. They wear the other presets' hair, and no two are alike.
std::vector<Member> crowdMembers();

}  // namespace ringlet
