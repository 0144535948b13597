#pragma once

#include "ringlet/files.hpp"

namespace ringlet::test {

// A reading of a file that has at most one node of each kind, with short ways to them. What it lacks is empty.
struct Contents : Reading {
  const Strands& strands() const {
    static const Strands kNone;
    for (const Node& node : scene.nodes) {
      const auto* each = std::get_if<Groom>(&node.content);
      if (each && !hairMeshOf(*each->shape)) return pathsOf(*each->shape);
    }
    return kNone;
  }

  HairMesh hairMesh() const {
    const std::vector<Placed<Groom>> grooms = placed<Groom>(scene);
    return grooms.empty() ? HairMesh{} : hairMeshOf(*grooms.front().shape).value_or(HairMesh{});
  }

  const Mesh& solid() const {
    static const Mesh kNone;
    const std::vector<Placed<Solid>> solids = placed<Solid>(scene);
    return solids.empty() ? kNone : *solids.front().mesh;
  }

  // The hair mesh's, if there is one.
  Groom groom() const { return placed<Groom>(scene).at(0); }
  Origin origin() const { return *groom().origin; }
};

inline Contents readContents(const std::filesystem::path& path, const ReadOptions& options = {}) {
  return {readScene(path, options)};
}

inline Contents parseContents(std::string_view bytes, const std::string& name, const ReadOptions& options = {}) {
  return {parseScene(bytes, name, options)};
}

}  // namespace ringlet::test
