#include "io/formats/writing.hpp"

#include <cmath>
#include <sstream>

#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"

namespace ringlet::io {

std::string noteOf(const WriteOptions& options) {
  std::string note = "Ringlet";
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(options.up[axis]) == 1) note += fmt::format(" up {}{}", options.up[axis] > 0 ? '+' : '-', "xyz"[axis]);
  }
  if (!options.basis.empty()) note += " basis " + options.basis;
  if (options.width > 0) note += fmt::format(" width {}", options.width);
  return note;
}

Claims claimsOfNote(std::string_view start) {
  using namespace std::string_view_literals;
  start.remove_prefix(std::min(start.find("Ringlet "), start.size()));
  std::istringstream note(std::string(start.substr(0, start.find_first_of("\0\r\n"sv))));
  std::string key;
  std::string value;
  Claims claims;
  note >> key;
  while (note >> key >> value) {
    if (key == "basis") {
      claims.basis = decodeText(value);
    } else if (key == "up" && value.size() == 2 && value[1] >= 'x' && value[1] <= 'z') {
      claims.up.emplace(0)[value[1] - 'x'] = value[0] == '-' ? -1 : 1;
    } else if (float width = 0; key == "width" && std::istringstream(value) >> width && width > 0) {
      claims.width = claims.width.value_or(width);
    } else {
      break;  // somebody's own comment
    }
  }
  return claims;
}

void storeOpened(std::string& bytes, const Strands& strands, size_t i) {
  bytes.append(reinterpret_cast<const char*>(strands[i].data()), strands[i].size_bytes());
  if (loops(strands, i)) store(bytes, strands[i].front());
}

bool hasOwnSpelling(const Attribute& attribute) {
  const std::string& name = attribute.name;
  return name == attr::kWidth.name || name == attr::kColour.name || name == attr::kGroup.name;
}

void warnOfLoops(Encoded& file, std::string_view format, const Strands& strands) {
  size_t count = 0;
  for (size_t i = 0; i < strands.size(); ++i) count += loops(strands, i);
  if (count == 0) return;
  file.warnings.push_back(fmt::format("{} cannot close a strand, so the first point is repeated in {} of {}", format,
                                      count, strands.size()));
}

void warnOfWidths(Encoded& file, std::string_view format, const Strands& strands) {
  if (strands.widths().empty()) return;
  file.warnings.push_back(fmt::format("{} cannot hold the points' widths; .abc, .hair, .ply and .usda can", format));
}

void warnOfOtherAttributes(Encoded& file, std::string_view format, const Strands& strands) {
  std::string names;
  size_t count = 0;
  for (const Attribute& attribute : strands.attributes) {
    if (!hasOwnSpelling(attribute)) names += fmt::format("{}'{}'", count++ > 0 ? ", " : "", attribute.name);
  }
  if (count == 0) return;
  file.warnings.push_back(
      fmt::format("{} cannot hold the attribute{} {}; .abc, .ply and .usda can", format, count > 1 ? "s" : "", names));
}

void warnOfAllButPoints(Encoded& file, std::string_view format, const Strands& strands, const WriteOptions& options) {
  warnOfLoops(file, format, strands);
  warnOfWidths(file, format, strands);
  warnOfAllButWidths(file, format, strands, options);
}

void warnOfAllButWidths(Encoded& file, std::string_view format, const Strands& strands, const WriteOptions& options) {
  if (!strands.colours().empty()) {
    file.warnings.push_back(
        fmt::format("{} cannot hold the points' colours; .abc, .hair, .obj, .ply and .usda can", format));
  }
  warnOfOtherAttributes(file, format, strands);
  if (!options.basis.empty()) {
    file.warnings.push_back(fmt::format("{} cannot name a basis, so open it with --curve {}", format, options.basis));
  }
}

}  // namespace ringlet::io
