#include "gl/shader_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <span>
#include <stdexcept>

namespace ringlet {
std::span<const std::pair<std::string_view, std::string_view>> embeddedShaders();
}

namespace ringlet::gl {
namespace {

std::string contentsOf(const std::string& path) {
  if (const char* folder = std::getenv("RINGLET_SHADERS")) {
    if (std::ifstream file{std::filesystem::path(folder) / path}) return {std::istreambuf_iterator<char>(file), {}};
  }
  for (const auto& [name, contents] : embeddedShaders()) {
    if (name == path) return std::string(contents);
  }
  throw std::logic_error("no shader named " + path);
}

std::string includedPath(std::string_view argument, const std::string& from, const Defines& defines) {
  if (!argument.starts_with('"')) return defines.at(std::string(argument));
  const std::string_view relative = argument.substr(1, argument.find('"', 1) - 1);
  return (std::filesystem::path(from).parent_path() / relative).lexically_normal().generic_string();
}

void append(const std::string& path, const Defines& defines, ShaderSource& source) {
  if (std::ranges::count(source.files, path) > 0) return;
  const size_t file = source.files.size();
  source.files.push_back(path);
  source.text += fmt::format("#line 1 {}\n", file);

  constexpr std::string_view kInclude = "#include ";
  const std::string contents = contentsOf(path);
  std::string_view rest = contents;
  for (int number = 1; !rest.empty(); ++number) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    if (line.starts_with(kInclude)) {
      append(includedPath(line.substr(kInclude.size()), path, defines), defines, source);
      source.text += fmt::format("#line {} {}\n", number + 1, file);
    } else {
      source.text.append(line).push_back('\n');
    }
  }
}

}  // namespace

ShaderSource assemble(const std::string& stage, const Defines& defines) {
  ShaderSource source{"#version 450 core\n"};
  for (const auto& [name, value] : defines) source.text += fmt::format("#define {} {}\n", name, value);
  append(stage, defines, source);
  return source;
}

}  // namespace ringlet::gl
