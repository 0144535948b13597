// write_shaders FOLDER: every stage of every shader variant as complete GLSL, each distinct text once. The defines at
// the top of a file say which variant it is.

#include <fmt/format.h>

#include <filesystem>
#include <fstream>
#include <set>

#include "render/variants.hpp"

int main(int argc, char** argv) try {
  if (argc != 2) {
    fmt::print(stderr, "usage: write_shaders FOLDER\n");
    return 2;
  }
  const std::filesystem::path folder = argv[1];
  std::filesystem::create_directories(folder);
  std::set<std::string> written;
  for (const ringlet::gl::ProgramSpec& spec : ringlet::variants::all()) {
    for (const std::filesystem::path stage : spec.stages) {
      const std::string text = ringlet::gl::assemble(stage.generic_string(), spec.defines).text;
      if (!written.insert(text).second) continue;
      const auto name = fmt::format("{}-{:04}{}", stage.stem().string(), written.size(), stage.extension().string());
      if (!(std::ofstream(folder / name) << text)) throw std::runtime_error("cannot write " + name);
    }
  }
  fmt::print("{} shaders\n", written.size());
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "write_shaders: %s\n", error.what());
  return 1;
}
