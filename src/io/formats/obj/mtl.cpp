#include "io/formats/obj/mtl.hpp"

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>
#include <glm/gtc/color_space.hpp>

#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"
#include "io/tidy/colours.hpp"

namespace ringlet::io {
namespace {

// Takes up to three numbers, and returns how many there were.
int takeMtlNumbers(std::string_view& line, glm::vec3& numbers) {
  int count = 0;
  for (std::string_view rest = line; count < 3; line = rest) {
    const std::optional<float> number = parseNumber<float>(takeWord(rest));
    if (!number || !std::isfinite(*number)) break;
    numbers[count++] = *number;
  }
  return count;
}

// One number is a grey.
std::optional<glm::vec3> mtlColour(std::string_view line, bool isLinear) {
  glm::vec3 colour(0);
  const int count = takeMtlNumbers(line, colour);
  if (count == 1) colour = glm::vec3(colour.r);
  if (count != 1 && count != 3) return std::nullopt;
  rescaleByteColours({&colour, 1});
  colour = glm::clamp(colour, 0.0f, 1.0f);
  // Mixing keeps white exactly white.
  return isLinear ? glm::mix(glm::convertLinearToSRGB(colour), colour, glm::floor(colour)) : colour;
}

// False if the line starts with no option, since a file's name may start with a dash too.
bool takeMapOption(std::string_view& line, MtlMap& map) {
  constexpr std::string_view kWithNumbers[] = {"-s", "-o", "-t", "-bm", "-mm", "-boost", "-texres"};
  constexpr std::string_view kWithWord[] = {"-blendu", "-blendv", "-cc", "-clamp", "-imfchan", "-type", "-colorspace"};
  std::string_view rest = line;
  const std::string option = lowerCase(std::string(takeWord(rest)));
  if (std::ranges::count(kWithWord, option) > 0) {
    takeWord(rest);
  } else if (std::ranges::count(kWithNumbers, option) > 0) {
    glm::vec3 numbers(option == "-s" ? 1 : 0);
    takeMtlNumbers(rest, numbers);
    if (option == "-s" && numbers.x != 0 && numbers.y != 0) map.scale = numbers;
    if (option == "-o") map.offset = numbers;
  } else {
    return false;
  }
  line = rest;
  return true;
}

MtlMap mtlMap(std::string_view line, uint32_t lineNumber) {
  MtlMap map{.line = lineNumber};
  while (takeMapOption(line, map)) continue;
  map.file = fileNameIn(line);
  map.file.resize(std::min(map.file.find('*'), map.file.size()));  // MikuMikuDance appends a sphere map so
  if (map.file == ".") map.file.clear();                           // Blender's name for a picture that was never saved
  return map;
}

}  // namespace

std::vector<MtlMaterial> parseMtl(std::string_view bytes) {
  const std::string text = decodeText(bytes);
  // Blender writes colours in linear light. Other programs write what their colour pickers show.
  bool isLinear = false;
  std::vector<MtlMaterial> materials;
  uint32_t lineNumber = 0;
  for (std::string_view rest = text; !rest.empty();) {
    std::string_view line = takeLine(rest);
    ++lineNumber;
    const std::string keyword = lowerCase(std::string(takeWord(line)));
    if (keyword == "newmtl") {
      materials.push_back({.name = nameIn(line)});
    } else if (materials.empty()) {
      isLinear |= keyword == "#" && takeWord(line).starts_with("Blender");
    } else if (keyword == "kd") {
      materials.back().colour = mtlColour(line, isLinear);
    } else if (keyword == "map_kd") {
      materials.back().colourMap = mtlMap(line, lineNumber);
    } else if (keyword == "map_d" || keyword == "map_opacity") {
      materials.back().opacityMap = mtlMap(line, lineNumber);
    }
  }
  return materials;
}

}  // namespace ringlet::io
