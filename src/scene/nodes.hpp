#pragma once

#include "ringlet/scene.hpp"

namespace ringlet {

// Throws UsageError, with the node's number and name before the cause.
[[noreturn]] void refuseNode(const Scene& scene, NodeId node, std::string_view cause);

// These throw UsageError for what cannot be drawn or moved.
void checkPlacement(const Scene& scene, NodeId node, const glm::mat4& worldFromNode);
void checkContent(const Scene& scene, NodeId node, const Groom& groom);
void checkContent(const Scene& scene, NodeId node, const Solid& solid);

}  // namespace ringlet
