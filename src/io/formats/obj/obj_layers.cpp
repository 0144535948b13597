#include "io/formats/obj/obj_layers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <map>
#include <optional>

#include "import/solids/recover_layers.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

using Stack = std::map<uint32_t, std::vector<uint32_t>>;  // the faces of each layer
using Path = std::vector<uint32_t>;                       // a vertex on each layer

// 3 for "layer_3", and for what exporters make of that: "Layer_03", "layer_3_Mesh.001", "hair layer_3".
std::optional<uint32_t> layerNamed(const std::string& names) {
  constexpr std::string_view kPrefix = " layer_";
  const std::string text = ' ' + lowerCase(names);
  const size_t start = text.find(kPrefix);
  if (start == std::string::npos) return std::nullopt;
  uint32_t layer = 0;
  const auto result = std::from_chars(text.data() + start + kPrefix.size(), text.data() + text.size(), layer);
  return result.ec == std::errc() ? std::optional(layer) : std::nullopt;
}

// Groups make one stack for each object. Objects that are layers themselves make one between them.
std::vector<Stack> findStacks(const ObjFile& file, std::span<const uint32_t> faces) {
  std::vector<Stack> stacks;
  std::map<std::string, size_t> stackOfObject;
  std::vector<uint32_t>* layerFaces = nullptr;
  uint32_t lastNames = kNoIndex;
  for (const uint32_t face : faces) {
    if (file.faces[face].names != lastNames) {
      lastNames = file.faces[face].names;
      const ObjNames& names = file.names[lastNames];
      const std::optional<uint32_t> ofObject = layerNamed(names.object);
      const std::optional<uint32_t> layer = ofObject ? ofObject : layerNamed(names.groups);
      layerFaces = nullptr;
      if (!layer) continue;
      const auto [entry, isNew] = stackOfObject.emplace(ofObject ? "" : names.object, stacks.size());
      if (isNew) stacks.emplace_back();
      layerFaces = &stacks[entry->second][*layer];
    }
    if (layerFaces) layerFaces->push_back(face);
  }
  // Modellers have layers of their own, and name groups after them.
  std::erase_if(stacks, [](const Stack& stack) { return stack.size() < 2 || !stack.contains(0); });
  return stacks;
}

void checkStack(const ObjFile& file, const Stack& stack, const std::string& name) {
  const auto fail = [&](uint32_t face, const std::string& why) {
    throw Error(fmt::format("{}:{}: {}", name, file.faces[face].line, why));
  };
  for (const auto& [layer, faces] : stack) {
    if (layer == 0) continue;
    if (!stack.contains(layer - 1)) fail(faces[0], fmt::format("layer_{} has no layer_{} under it", layer, layer - 1));
    const std::vector<uint32_t>& below = stack.at(layer - 1);
    if (faces.size() > below.size() || (layer == 1 && faces.size() < below.size())) {
      fail(faces[0],
           fmt::format("layer_{} has {} faces, but layer_{} has {}", layer, faces.size(), layer - 1, below.size()));
    }
    for (size_t i = 0; i < faces.size(); ++i) {
      const size_t corners = file.textured.surface[faces[i]].size();
      const size_t cornersBelow = file.textured.surface[below[i]].size();
      if (corners == cornersBelow) continue;
      fail(faces[i], fmt::format("face {} of layer_{} has {} corners, but that of layer_{} has {}", i + 1, layer,
                                 corners, layer - 1, cornersBelow));
    }
  }
}

// Adds the paths of the corners of a stack's bundles: four for each.
void appendCorners(std::vector<Path>& corners, const Surface& surface, const Stack& stack) {
  const size_t first = corners.size();
  std::vector<Quad> quads;
  for (const auto& [layer, faces] : stack) {
    quads.clear();
    for (const uint32_t face : faces) appendQuads(quads, surface[face]);
    if (layer == 0) corners.resize(first + 4 * quads.size());
    for (size_t i = 0; i < 4 * quads.size(); ++i) corners[first + i].push_back(quads[i / 4][i % 4]);
  }
}

// Guides come in the order of their root vertices, which is how the writer keeps theirs.
HairMesh hairAlong(std::span<const Path> corners, std::span<const glm::vec3> positions,
                   std::span<const glm::vec3> colours) {
  std::map<Path, uint32_t> guides;
  for (const Path& path : corners) guides.emplace(path, 0);
  HairMesh hair;
  std::vector<glm::vec3> points, guideColours;
  for (auto& [path, guide] : guides) {
    guide = static_cast<uint32_t>(hair.guides.size());
    points.clear();
    for (const uint32_t vertex : path) points.push_back(positions[vertex]);
    hair.guides.add(points);
    if (colours.empty()) continue;
    for (const uint32_t vertex : path) guideColours.push_back(colours[vertex]);
  }
  hair.guides.attributes.set(attr::kColour, std::move(guideColours));
  hair.bundles.resize(corners.size() / 4);
  for (size_t i = 0; i < corners.size(); ++i) hair.bundles[i / 4][i % 4] = guides.at(corners[i]);
  return hair;
}

// fmt writes the shortest text that reads back as the same float.
void appendVertices(std::string& text, std::span<const glm::vec3> positions, std::span<const glm::vec3> colours = {}) {
  const auto out = std::back_inserter(text);
  for (size_t i = 0; i < positions.size(); ++i) {
    fmt::format_to(out, "v {} {} {}", positions[i].x, positions[i].y, positions[i].z);
    if (!colours.empty()) fmt::format_to(out, " {} {} {}", colours[i].r, colours[i].g, colours[i].b);
    text += '\n';
  }
}

// No bundle may have more layers than the one before it.
void appendStack(std::string& text, const Strands& guides, std::span<const Bundle> bundles) {
  const auto out = std::back_inserter(text);
  for (uint32_t layer = 0; layer <= guides.segments(bundles[0][0]); ++layer) {
    fmt::format_to(out, "g layer_{}\n", layer);
    for (const Bundle& bundle : bundles) {
      if (layer > guides.segments(bundle[0])) break;
      text += 'f';
      for (const uint32_t guide : std::span(bundle).first(bundle[2] == bundle[3] ? 3 : 4)) {
        fmt::format_to(out, " {}", guides[guide].data() - guides.points.data() + layer + 1);
      }
      text += '\n';
    }
  }
}

void appendHead(std::string& text, const Mesh& head, const Strands& guides) {
  text += "o head\ng head\n";
  // Vertex colours are read only if every face has them.
  appendVertices(text, head.positions, std::vector(guides.colours().empty() ? 0 : head.positions.size(), kBareColour));
  const size_t first = guides.points.size() + 1;
  for (const glm::uvec3& t : head.triangles) {
    fmt::format_to(std::back_inserter(text), "f {} {} {}\n", first + t.x, first + t.y, first + t.z);
  }
}

}  // namespace

HairMesh takeExplicitLayers(const ObjFile& file, std::vector<uint32_t>& faces, const std::string& name) {
  std::vector<Path> corners;
  std::vector<bool> taken(file.faces.size());
  for (const Stack& stack : findStacks(file, faces)) {
    checkStack(file, stack, name);
    appendCorners(corners, file.textured.surface, stack);
    for (const auto& [layer, layerFaces] : stack) {
      for (const uint32_t face : layerFaces) taken[face] = true;
    }
  }
  std::erase_if(faces, [&](uint32_t face) { return taken[face]; });
  return hairAlong(corners, file.textured.surface.positions, file.textured.colours);
}

void writeHairMesh(const std::filesystem::path& path, const HairMesh& hair, const Mesh& head) {
  std::string text = "# A Ringlet hair mesh in explicit layers\n";
  const auto out = std::back_inserter(text);
  appendVertices(text, hair.guides.points, hair.guides.colours());

  // Starting a new stack at each longer bundle keeps the bundles in order, and so grows the same strands.
  const auto layersOf = [&](const Bundle& bundle) { return hair.guides.segments(bundle[0]); };
  size_t stacks = 0;
  for (auto first = hair.bundles.begin(); first != hair.bundles.end();) {
    const auto end = std::ranges::is_sorted_until(first, hair.bundles.end(), std::greater(), layersOf);
    fmt::format_to(out, "o hair_{}\n", stacks++);
    appendStack(text, hair.guides, {first, end});
    first = end;
  }

  // Normals and maps are not written, so the seams that they made are closed.
  if (!head.empty()) appendHead(text, head.normals.empty() ? head : welded(head), hair.guides);
  writeFile(path, text);
}

}  // namespace ringlet::io
