// Scene files are written by hand: toml++ would sort the keys, and print each float with a double's digits.

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "app/scene_file/scene_schema.hpp"
#include "app/settings/setting_values.hpp"
#include "app/text.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "ringlet/error.hpp"
#include "ringlet/scene.hpp"

namespace ringlet {
namespace {

namespace fs = std::filesystem;
using namespace schema;

std::string tomlString(std::string_view text) {
  std::string result = "\"";
  for (const char letter : text) {
    if (letter == '"' || letter == '\\') result += '\\';
    const bool control = static_cast<unsigned char>(letter) < ' ' || letter == '\x7f';
    result += control ? fmt::format("\\u{:04X}", static_cast<int>(letter)) : std::string(1, letter);
  }
  return result + '"';
}

// From the text that Setting::get gives for one value.
std::string tomlValue(Type type, std::string_view text) {
  if (type == Type::Switch) return std::string(text);
  if (isScalar(type)) return text == "-0" ? "-0.0" : std::string(text);  // an integer would lose the sign
  if (!isArray(type) || text == "transparent") return tomlString(text);
  std::vector<std::string> numbers;
  for (const std::string_view number : split(text, separatorOf(type))) {
    numbers.push_back(tomlValue(Type::Number, number));
  }
  return fmt::format("[{}]", fmt::join(numbers, ", "));
}

// Links among the folders are followed, since ".." would follow them. The file keeps its own name.
fs::path realFolderOf(const fs::path& file) { return fs::weakly_canonical(fs::absolute(file).parent_path()); }

// With a path made relative to the folder. It must not then be taken for a built-in name.
std::string itemText(const Setting& setting, std::string item, const fs::path& folder) {
  if (!namesFile(setting, item)) return tomlString(item);
  item = (realFolderOf(item) / fs::path(item).filename()).lexically_proximate(folder).generic_string();
  return tomlString(namesFile(setting, item) ? item : "./" + item);
}

// Nothing if the setting is as if it had never been given.
std::optional<std::string> givenValue(const Setting& setting, const Settings& settings, const fs::path& folder) {
  const std::optional<std::string> text = setting.get(settings);
  if (!text || text == setting.get({})) return std::nullopt;
  if (setting.type == Type::Path) return itemText(setting, *text, folder);
  if (!isList(setting.type)) return tomlValue(setting.type, *text);
  std::vector<std::string> items = setting.items(settings);
  for (std::string& item : items) item = itemText(setting, item, folder);
  if (items.size() == 1) return fmt::format("[{}]", items.front());
  return fmt::format("[\n  {},\n]", fmt::join(items, ",\n  "));
}

std::string line(const Setting& setting, glm::vec3 numbers) {
  return fmt::format("{} = {}\n", setting.key, tomlValue(setting.type, writeNumbers(setting, glm::dvec4(numbers, 1))));
}

std::string groomText(const PlacedGroom& groom, const fs::path& folder) {
  std::string text = "\n[[groom]]\n";
  for (const Setting& setting : settingTable()) {
    const std::string_view key = keyInGroom(setting);
    const auto value = givenValue(setting, groom.settings, folder);
    if (value && !key.empty()) text += fmt::format("{} = {}\n", key, *value);
  }
  return text + line(kPosition, groom.position) + line(kRotation, groom.rotation) +
         line(kScale, glm::vec3(groom.scale));
}

std::string lightText(const PlacedLight& light) {
  std::string text = "\n[[light]]\n";
  if (light.type == Light::Type::Sun) {
    text += line(kDirection, light.direction);
  } else {
    text += fmt::format("{} = {}\n", kLightType.key, tomlString(kLightType.choices[static_cast<size_t>(light.type)]));
    text += line(kPosition, light.position) + (light.target ? line(kTarget, *light.target) : "");
  }
  if (light.type == Light::Type::Spot)
    text += line(kAngle, glm::vec3(light.angle)) + line(kSoftness, glm::vec3(light.softness));
  return text + line(kColour, light.colour) + line(kStrength, glm::vec3(light.strength));
}

std::string sceneText(const Settings& settings, const fs::path& folder) {
  std::string top = fmt::format("# A Ringlet scene.\nversion = {}\n", kSceneFileVersion), tables;
  std::string_view lastSection;
  for (const Setting& setting : settingTable()) {
    const auto value = givenValue(setting, settings, folder);
    if (!value) continue;
    const std::string_view section = split(setting.key, '.').front();
    if (section == "light" && !settings.lights.empty()) {
      top += fmt::format("{} = {}\n", tomlString(setting.key), *value);  // TOML allows no [light] beside [[light]]
      continue;
    }
    if (std::exchange(lastSection, section) != section) tables += fmt::format("\n[{}]\n", section);
    tables += fmt::format("{} = {}\n", setting.key.substr(section.size() + 1), *value);
  }
  for (const PlacedGroom& groom : settings.grooms) tables += groomText(groom, folder);
  for (const PlacedLight& light : settings.lights) tables += lightText(light);
  return top + tables;
}

}  // namespace

void writeSceneFile(const fs::path& path, const Settings& settings) {
  io::checkDestination(path);
  const std::string text = sceneText(settings, realFolderOf(path));
  if (io::decodeText(text) != text) {
    throw Error(
        fmt::format("{}: cannot write: TOML holds only UTF-8, and the name of a file or part is not", path.string()));
  }
  io::writeFile(path, text);
}

}  // namespace ringlet
