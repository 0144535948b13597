#include "fuzz/targets.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "fuzz/polygons.hpp"
#include "import/import_surface.hpp"
#include "import/solids/recover_solids.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/obj/mtl.hpp"
#include "io/pictures/picture.hpp"
#include "io/points.hpp"
#include "io/skies/skies.hpp"
#include "ringlet/error.hpp"
#include "ringlet/files.hpp"
#include "support/grooms.hpp"

namespace ringlet::fuzz {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

bool allFinite(const auto& points) {
  return std::ranges::all_of(points,
                             [](auto p) { return std::isfinite(p.x) && std::isfinite(p.y) && std::isfinite(p.z); });
}

void check(const Strands& strands) {
  try {
    strands.check();
  } catch (const Error& error) {
    require(false, error.what());
  }
  require(allFinite(strands.points), "points are finite");
}

void check(const Mesh& mesh) {
  require(allFinite(mesh.positions), "vertices are finite");
  for (const size_t size : {mesh.normals.size(), mesh.uvs.size(), mesh.colours.size(), mesh.vertexMaterials.size()}) {
    require(size == 0 || size == mesh.positions.size(), "attributes are complete");
  }
  for (const uint32_t material : mesh.vertexMaterials) require(material < mesh.materials.size(), "materials are known");
  for (const glm::uvec3& triangle : mesh.triangles) {
    require(std::max({triangle.x, triangle.y, triangle.z}) < mesh.positions.size(), "triangles use known vertices");
  }
}

void checkAndGrow(const HairMesh& mesh) {
  if (mesh.empty()) return;
  check(mesh.guides);
  for (const Bundle& bundle : mesh.bundles) {
    for (const uint32_t guide : bundle) {
      require(guide < mesh.guides.size(), "bundles use known guides");
      require(mesh.guides[guide].size() == mesh.guides[bundle[0]].size(), "a bundle's guides have the same layers");
      require(mesh.guides[guide].size() >= 2, "a bundle has a root and a tip");
    }
  }
  constexpr uint32_t kStrands = 3;
  const Strands grown = controlPoints(test::groomOf(grownShape(mesh, kStrands, 2), 1));
  require(grown.size() == kStrands, "as many strands grow as were asked for");
  check(grown);
}

void check(const Scene& scene) {
  for (const Placed<Solid>& solid : placed<Solid>(scene)) check(*solid.mesh);
  for (const Placed<Groom>& groom : placed<Groom>(scene)) {
    check(pathsOf(*groom.shape));
    if (const std::optional<HairMesh> mesh = hairMeshOf(*groom.shape)) checkAndGrow(*mesh);
  }
}

// As in the program, content outranks the extension; so the seeds are what keeps a run on its own parser.
void runFile(std::string_view bytes, const std::string& name) {
  const Reading reading = parseScene(bytes, "input." + (name == "monohair" ? "hair" : name));
  check(reading.scene);
  if (reading.timeline) check(reading.timeline->at(0, reading.timeline->clips().front().duration / 2));
}

void runAlembic(std::string_view bytes, const std::string&) {
  for (const bool sample : {false, true}) {
    const Reading reading = parseScene(bytes, "input.abc", {.sampleCurves = sample});
    check(reading.scene);
    if (reading.timeline) check(reading.timeline->at(0, reading.timeline->clips().front().duration / 2));
  }
}

void runLayers(std::string_view bytes, const std::string&) {
  const Polygons polygons = decodePolygons(bytes);
  Mesh head;
  append(head, polygons.head);
  for (const ExtrudedSolid& solid : recoverSolids(polygons.hair, polygons.roots, MeshDistance(head)).solids) {
    check(solid.scalp);
    checkAndGrow(solid.hair);
  }
}

// The bytes serve twice: as the polygons, and as a small texture with alpha. Odd sizes have no name, so shape decides.
void runSurface(std::string_view bytes, const std::string&) {
  const Polygons polygons = decodePolygons(bytes);
  constexpr size_t kMostCorners = 48;  // the cost goes with the area, and random faces are as large as the whole
  if (polygons.hair.empty() || polygons.hair.corners.size() > kMostCorners) return;
  TexturedSurface textured{
      .surface = polygons.hair, .faceMaterials = std::vector<uint32_t>(polygons.hair.size()), .materials = {{}}};
  for (const uint32_t vertex : textured.surface.corners) textured.uvs.emplace_back(vertex % 4 / 3.f, vertex / 16.f);
  constexpr int kSide = 4;
  if (constexpr size_t kBytes = size_t{4} * kSide * kSide; bytes.size() >= kBytes && bytes.size() % 4 >= 2) {
    const auto picture = std::make_shared<Image>(Image{kSide, kSide, {bytes.end() - kBytes, bytes.end()}});
    textured.materials = {{.colourMap = picture, .opacityMap = picture}};
  }
  FaceSet all{.object = bytes.size() % 2 == 0 ? "Hair" : "", .faces = std::vector<uint32_t>(textured.surface.size())};
  std::iota(all.faces.begin(), all.faces.end(), 0);
  auto head = std::make_shared<Mesh>();
  append(*head, polygons.head);
  const ImportedSurface imported = importSurface(textured, {all}, {.heads = {head}});
  check(imported.solid);
  require(allFinite(imported.hairMesh.guides.colours()), "colours are finite");
  checkAndGrow(imported.hairMesh);
}

void runPoints(std::string_view bytes, const std::string& name) {
  const io::PointList list = io::parsePoints(bytes, name);
  require(!list.points.empty() && allFinite(list.points), "there are points, and they are finite");
}

void runMtl(std::string_view bytes, const std::string&) {
  for (const io::MtlMaterial& material : io::parseMtl(bytes)) {
    const glm::vec3 colour = material.colour.value_or(glm::vec3(0));
    require(glm::clamp(colour, 0.0f, 1.0f) == colour, "colours are from 0 to 1");
  }
}

void runRadiance(std::string_view bytes, const std::string& name) {
  io::Source source(bytes, name);
  const SkyMap map = io::readRadiance(source);
  require(map.height > 0 && map.texels.size() == size_t{2} * map.height * map.height, "texels are complete");
}

void runPicture(std::string_view bytes, const std::string& name) {
  io::Source source(bytes, name);
  const Image image = io::readPicture(source);
  require(!image.rgba.empty() && image.rgba.size() == size_t{4} * image.width * image.height, "pixels are complete");
}

void runText(std::string_view bytes, const std::string&) {
  const std::string text = io::decodeText(bytes);
  require(text.find('\r') == std::string::npos, "lines end in \\n alone");
  io::respellNumber(text);
}

}  // namespace

const std::vector<Target>& targets() {
  static const std::vector<Target> all{
      {"layers", runLayers},   {"surface", runSurface}, {"obj", runFile},    {"hair", runFile}, {"monohair", runFile},
      {"data", runFile},       {"bin", runFile},        {"ply", runFile},    {"npy", runFile},  {"npz", runFile},
      {"tfx", runFile},        {"bcc", runFile},        {"csv", runPoints},  {"text", runText}, {"mtl", runMtl},
      {"picture", runPicture}, {"hdr", runRadiance},    {"abc", runAlembic}, {"glb", runFile},  {"txt", runFile}};
  return all;
}

bool accepts(const Target& target, std::string_view bytes) {
  try {
    target.run(bytes, target.name);
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace ringlet::fuzz
