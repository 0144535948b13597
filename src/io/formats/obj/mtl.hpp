#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The material libraries of OBJ files, as far as Ringlet draws them.
namespace ringlet::io {

struct MtlMap {
  std::string file;  // as it is written; empty for no map
  uint32_t line = 0;
  glm::vec2 scale{1};  // the map is read at uv * scale + offset
  glm::vec2 offset{0};
};

struct MtlMaterial {
  std::string name;
  std::optional<glm::vec3> colour;  // sRGB
  MtlMap colourMap;
  MtlMap opacityMap;
};

// Never fails: a statement that makes no sense is passed over.
std::vector<MtlMaterial> parseMtl(std::string_view bytes);

}  // namespace ringlet::io
