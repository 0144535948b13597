#pragma once

#include <memory>
#include <optional>

#include "ringlet/curve/type.hpp"
#include "ringlet/hair_mesh.hpp"

namespace ringlet {

// A groom's geometry at rest, sorted for drawing. It is slow to make and never changes, so make it once. Any number of
// grooms can share it, and the renderer uploads it once for all of them.
struct Shape;

// These throw Error if the arrays do not agree with each other, or hold a point that is not finite.

// Strands that are drawn as they are.
RINGLET_API std::shared_ptr<const Shape> storedShape(Strands strands);

// Strands that the GPU grows in a hair mesh's bundles, in proportion to the area of their roots. They are never stored,
// so their number costs no memory.
RINGLET_API std::shared_ptr<const Shape> grownShape(const HairMesh& mesh, uint32_t strands, uint32_t segments);

// Exactly `strands` strands, more than there are guides, that fill the space between the guides but not a parting.
// They are grown on the GPU unless that would lose a loop, widths or detail, or take more memory. With 0 segments, the
// guides decide how many. `curve` is the one that the guides are meant for.
RINGLET_API std::shared_ptr<const Shape> filledShape(const Strands& guides, uint32_t strands, uint32_t segments = 0,
                                                     const curve::Type& curve = {});

RINGLET_API uint64_t strandCount(const Shape& shape);
RINGLET_API uint64_t segmentCount(const Shape& shape);

// The stored strands, or the guides that strands are grown between.
RINGLET_API const Strands& pathsOf(const Shape& shape);

// What the strands are grown in. Nothing if they are stored.
RINGLET_API std::optional<HairMesh> hairMeshOf(const Shape& shape);

}  // namespace ringlet
