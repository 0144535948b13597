#pragma once

#include "io/caches/cache.hpp"
#include "io/models/model.hpp"

namespace ringlet::io {

// The polygons of all the meshes, in the world. Throws Error, with the source's name, for a bad count or index.
Model joinMeshes(std::vector<CachedMesh> meshes, const Source& source);

}  // namespace ringlet::io
