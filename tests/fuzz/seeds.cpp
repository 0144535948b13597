#include <set>

#include "fuzz/polygons.hpp"
#include "fuzz/targets.hpp"
#include "io/formats/formats.hpp"
#include "io/formats/obj/obj_parse.hpp"
#include "support/alembic.hpp"
#include "support/characters.hpp"
#include "support/samples.hpp"
#include "support/skies.hpp"

namespace ringlet::fuzz {
namespace {

// Locks small enough to be tried thousands of times a second, and the smaller of the fixtures.
std::vector<std::string> hairMeshFiles() {
  std::string rings;
  for (int z = 0; z < 9; z += 3) rings += fmt::format("v 0 0 {0}\nv 1 0 {0}\nv 1 1 {0}\nv 0 1 {0}\n", z);
  const std::string card = rings + "f 1 2 6 5\nf 5 6 10 9\n";
  const std::string tube = card + "f 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\nf 6 7 11 10\nf 7 8 12 11\nf 8 5 9 12\n";
  const std::string lock = tube + "f -4 -3 -2 -1\n";
  std::vector<std::string> files{
      card,
      tube,
      lock,
      lock + "usemtl root\nf 4 3 2 1\n",
      lock + "f 4 3 2 1\no Head\nv -3 -3 0\nv 5 -3 0\nv 0 5 0\nf 13 14 15\n",
      rings + "f 1 2 3 4\nf 5 6 7 8\nf 9 10 11 12\n",
      rings + "vt 0 0\nvt 1 0\nvt 0 1\nvt 1 1\nf 1/1 2/2 6/4\nf 1/1 6/4 5/3\nf 5 6 10\nf 5 10 9\nl 4 8 12\n"};
  for (const char* name : {"blender/ico_fork_quads_open.obj", "blender/pole_fork_fixed_open.obj", "fork_open_root.obj",
                           "lock_root_material.obj", "lock_triangulated.obj"}) {
    files.push_back(test::contentsOf(test::fixture("hair-meshes") / name));
  }
  return files;
}

std::vector<std::string> encodedHairMeshes() {
  std::vector<std::string> seeds;
  for (const std::string& file : hairMeshFiles()) {
    io::Source source(file, "seed.obj");
    const Surface surface = io::parseObj(source).textured.surface;
    if (surface.positions.size() <= kMostVertices) seeds.push_back(encodePolygons(surface));
  }
  return seeds;
}

// Those in the folder that have the extension, or any, in order of their names.
std::vector<std::string> smallFixtures(const std::string& folder, const std::string& extension = {}) {
  constexpr uintmax_t kMostBytes = 12'000;
  std::set<std::filesystem::path> paths;
  for (const auto& file : std::filesystem::directory_iterator(test::fixture(folder))) {
    if (file.file_size() <= kMostBytes && file.path().string().ends_with(extension)) paths.insert(file.path());
  }
  std::vector<std::string> files(paths.size());
  std::ranges::transform(paths, files.begin(), test::contentsOf);
  return files;
}

// Strands with every attribute, as our own writer of that format writes them.
std::string writtenAs(const std::string& format) {
  Strands strands{.points = {{0, 0, 0}, {0, 1, 0}, {1, 2, 0}, {3, 0, 0}, {3, 1, 1}, {3, 2, 0}, {4, 3, 0}},
                  .starts = {0, 3, 7},
                  .closed = {true, false}};
  strands.attributes.set(attr::kWidth, {1, 2, 3, 4, 5, 6, 7});
  strands.attributes.set(attr::kColour, std::vector<glm::vec3>(7, {1, 0.5f, 0}));
  strands.attributes.set(attr::kGroup, {1, 0}, std::make_shared<std::vector<std::string>>(2, "a b"));
  strands.attributes.set(attr::kRootUv, {{0, 1}, {1, 0}});
  strands.attributes.set(AttributeKey<float>{"wet ness", Per::Point}, {1, 2, 3, 4, 5, 6, 7});
  return io::formatToWrite("seed." + format).write(strands, {.width = 1, .up = {0, 0, 1}, .basis = "b-spline"}).bytes;
}

}  // namespace

std::vector<std::string> seedsOf(const Target& target) {
  using namespace std::string_literals;
  const std::string& name = target.name;
  if (name == "layers" || name == "surface") return encodedHairMeshes();
  if (name == "csv" || name == "text") {
    return {"x,y,z\r\n0,1,2\r\n3,4e-1,-5\r\n", "\xEF\xBB\xBF\"x\";\"y\"\n1,5;\u22122\n3;4\n", "# a note\n1 2\n3 4\n",
            "\xFF\xFE"
            "1\0\t\0"
            "2\0\n\0"s};
  }

  if (name == "hdr") return {test::smallRadianceFile()};
  if (name == "picture") return smallFixtures("pictures");

  std::vector<std::string> seeds = smallFixtures("odd-files", '.' + name);
  if (name == "mtl")
    seeds.emplace_back("# Blender\nnewmtl a #1\nKd 0,5\nmap_Kd -s 2 2 -clamp on \"a b.png\"\nmap_d a.tga");
  if (name == "obj") std::ranges::copy(hairMeshFiles(), std::back_inserter(seeds));
  if (name == "abc") seeds.push_back(test::variedAlembic());
  if (name == "glb") seeds.push_back(test::GltfCharacter().glb());
  if (name == "ply") {
    seeds.push_back(test::ply("ascii", "element face 1\nproperty list uchar int vertex_indices\n",
                              test::quartersAsText(0, 8) + "4 0 1 2 3\n"));
  }
  for (const char* written : {"obj", "hair", "data", "ply", "npy", "abc", "txt"}) {
    if (name == written) seeds.push_back(writtenAs(name));
  }
  for (const test::Sample& sample : test::samples()) {
    // The sample with the extension .hair is MonoHair's.
    if (name == (sample.format == "hair" ? "monohair" : sample.format)) seeds.push_back(sample.bytes);
  }
  return seeds;
}

}  // namespace ringlet::fuzz
