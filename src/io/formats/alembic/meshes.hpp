#pragma once

#include "io/formats/alembic/hierarchy.hpp"
#include "io/models/model.hpp"

namespace ringlet::io::abc {

// The polygons of every visible mesh, in the world. A subdivision surface gives its cage, and face sets name materials.
Model readMeshes(const Sampler& sampler, std::span<const Instance> instances, std::span<const Placement> placements);

}  // namespace ringlet::io::abc
