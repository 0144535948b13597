#pragma once

#include "ringlet/scene.hpp"

namespace ringlet {

// Throws UsageError, with the node's number and name before the cause.
[[noreturn]] void refuseNode(const Scene& scene, NodeId node, std::string_view cause);

}  // namespace ringlet
