#pragma once

#include "io/formats/alembic/hierarchy.hpp"
#include "io/formats/strand_file.hpp"

namespace ringlet::io::abc {

// The curves of every visible object as one set of strands, in the world and in the file's order. Each object is a
// group. `sample` is ReadOptions::sampleCurves.
StrandFile readCurves(const Sampler& sampler, std::span<const Instance> instances,
                      std::span<const Placement> placements, bool sample);

}  // namespace ringlet::io::abc
