// The only file that includes toml++. Values go through the settings table as text, so it alone knows what is valid.

#include "app/scene_file/scene_file.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <glm/geometric.hpp>
#include <sstream>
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

struct Entry {
  std::string key;  // with dots
  const toml::node& value;
};

void flatten(const toml::table& table, const std::string& prefix, std::vector<Entry>& entries) {
  for (const auto& [name, value] : table) {
    const std::string key = prefix + std::string(name.str());
    if (value.is_table()) {
      flatten(*value.as_table(), key + '.', entries);
    } else {
      entries.push_back({key, value});
    }
  }
}

std::vector<Entry> entriesOf(const toml::table& table) {
  std::vector<Entry> entries;
  flatten(table, "", entries);
  return entries;
}

std::optional<std::string> numberText(const toml::node& value) {
  if (const auto* whole = value.as_integer()) return std::to_string(whole->get());
  if (const auto* number = value.as_floating_point()) return fmt::format("{}", number->get());
  return std::nullopt;
}

// The value as --set would take it. Nothing if it is of the wrong type.
std::optional<std::string> settingText(Type type, const toml::node& value) {
  if (type == Type::Switch) {
    return value.is_boolean() ? std::optional(fmt::format("{}", value.as_boolean()->get())) : std::nullopt;
  }
  if (isScalar(type)) return numberText(value);
  if (value.is_string() && type != Type::Vector) return value.as_string()->get();
  if (!value.is_array() || !isArray(type)) return std::nullopt;
  std::string text;
  for (const toml::node& element : *value.as_array()) {
    const auto number = numberText(element);
    if (!number) return std::nullopt;
    text += text.empty() ? *number : separatorOf(type) + *number;
  }
  return text;
}

std::string describeInToml(const Setting& setting) {
  switch (setting.type) {
    case Type::Vector: return fmt::format("[X, Y, Z], each from {:g} to {:g}", setting.low, setting.high);
    case Type::Size: return fmt::format("[WIDTH, HEIGHT], each from {} to {}", setting.low, setting.high);
    case Type::Colour: return R"([R, G, B] from 0 to 1, "#RRGGBB" or a name such as "white")";
    case Type::Background: return R"("transparent", [R, G, B] from 0 to 1, "#RRGGBB" or a name such as "white")";
    default: return describeValues(setting);
  }
}

// On one line, for a message.
std::string shown(const toml::node& value) {
  if (value.is_table()) return "a table";
  if (const auto number = numberText(value)) return *number;
  if (const toml::array* array = value.as_array()) {
    std::vector<std::string> elements;
    for (const toml::node& element : *array) elements.push_back(shown(element));
    return fmt::format("[{}]", fmt::join(elements, ", "));
  }
  std::ostringstream text;
  text << toml::toml_formatter(value, toml::format_flags::allow_unicode_strings);
  return text.str();
}

class Reader {
 public:
  explicit Reader(fs::path path) : path_(std::move(path)) {}

  Settings read() const {
    const toml::table root = parse();
    if (root.empty()) throw Error(fmt::format("{}: this scene file is empty", path_.string()));
    checkVersion(root);
    Settings settings;
    for (const Entry& entry : entriesOf(root)) {
      if (entry.key == "groom") {
        for (const toml::node& table : tablesOf(entry)) settings.grooms.push_back(readGroom(*table.as_table()));
      } else if (entry.key == "light") {
        for (const toml::node& table : tablesOf(entry)) addLight(*table.as_table(), settings);
      } else if (entry.key != "version") {
        set(sceneSetting(entry), entry, settings);
        checkTogether(entry.value, settings);
      }
    }
    return settings;
  }

 private:
  [[noreturn]] void fail(const toml::node& place, std::string_view cause) const {
    throw Error(fmt::format("{}:{}: {}", path_.string(), place.source().begin.line, cause));
  }

  [[noreturn]] void failValue(const Setting& setting, const Entry& entry) const {
    fail(entry.value, fmt::format("{} takes {}, not {}", entry.key, describeInToml(setting), shown(entry.value)));
  }

  [[noreturn]] void failKey(const Entry& entry, std::string_view where, std::vector<std::string_view> known) const {
    // The right name in the wrong section, or in none, is a likelier slip than a misspelling.
    const auto lastPart = [](std::string_view key) { return split(key, '.').back(); };
    const auto differs = [&](std::string_view key) { return lastPart(key) != lastPart(entry.key); };
    if (!std::ranges::all_of(known, differs)) std::erase_if(known, differs);
    fail(entry.value,
         fmt::format("there is no key '{}'{}; did you mean '{}'?", entry.key, where, nearest(entry.key, known)));
  }

  toml::table parse() const {
    const std::string text = io::decodeText(io::readFile(path_));
    try {
      return toml::parse(text);
    } catch (const toml::parse_error& error) {
      const toml::source_position place = error.source().begin;
      throw Error(
          fmt::format("{}:{}:{}: not valid TOML: {}", path_.string(), place.line, place.column, error.description()));
    }
  }

  void checkVersion(const toml::table& root) const {
    const toml::node* version = root.get("version");
    if (!version) return;
    if (version->value_or(0.0) > kSceneFileVersion) {
      fail(*version, fmt::format("this scene is of version {}, and this Ringlet reads up to version {}; update Ringlet",
                                 shown(*version), kSceneFileVersion));
    }
    if (version->value_or(0.0) < 1) {
      fail(*version, fmt::format("version takes a whole number from 1, not {}", shown(*version)));
    }
  }

  const toml::array& tablesOf(const Entry& entry) const {
    const toml::array* array = entry.value.as_array();
    if (!array || !(array->empty() || array->is_array_of_tables())) {
      fail(entry.value, fmt::format("{0} takes tables, each headed [[{0}]], not {1}", entry.key, shown(entry.value)));
    }
    return *array;
  }

  const Setting& sceneSetting(const Entry& entry) const {
    if (entry.key.starts_with("groom.")) fail(entry.value, "a groom's table is headed [[groom]], not [groom]");
    if (entry.key == "light.colour") fail(entry.value, "a light with a colour is headed [[light]], not [light]");
    std::vector<std::string_view> known = {"version", "groom", "light"};
    for (const Setting& setting : settingTable()) {
      if (setting.key == entry.key) return setting;
      known.push_back(setting.key);
    }
    failKey(entry, "", known);
  }

  const Setting& groomSetting(const Entry& entry) const {
    if (entry.key == "file") return findSetting("scene.files");
    std::vector<std::string_view> known = {"file", kPosition.key, kRotation.key, kScale.key};
    for (const Setting& setting : settingTable()) {
      const std::string_view key = keyInGroom(setting);
      if (key.empty() && setting.key == entry.key) {
        fail(entry.value, fmt::format("{} is for the whole scene, so it cannot be in a [[groom]]", entry.key));
      }
      if (key.empty()) continue;
      if (key == entry.key) return setting;
      known.push_back(key);
    }
    failKey(entry, " in a [[groom]]", known);
  }

  void setOne(const Setting& setting, const Entry& entry, Settings& settings) const {
    std::optional<std::string> text = settingText(setting.type, entry.value);
    if (!text || text->empty()) failValue(setting, entry);
    if (namesFile(setting, *text)) {
      if (isSceneFile(*text)) fail(entry.value, "a scene file cannot hold another scene file");
      text = (path_.parent_path() / *text).string();
    }
    try {
      setting.set(settings, *text);
    } catch (const UsageError& error) {
      if (setting.type == Type::Curve) fail(entry.value, error.what());  // which lists the curves
      failValue(setting, entry);
    }
  }

  void set(const Setting& setting, const Entry& entry, Settings& settings) const {
    if (!isList(setting.type) || !entry.value.is_array()) return setOne(setting, entry, settings);
    for (const toml::node& element : *entry.value.as_array()) setOne(setting, {entry.key, element}, settings);
  }

  glm::vec3 numbers(const Setting& setting, const Entry& entry) const {
    try {
      return readNumbers(setting, settingText(setting.type, entry.value).value_or(""));
    } catch (const UsageError&) {
      failValue(setting, entry);
    }
  }

  // Later steps would refuse these too, but as a wrong call and with no place.
  void checkTogether(const toml::node& latest, const Settings& settings) const {
    if (settings.preset && !settings.files.empty()) fail(latest, "give either files or a preset, not both");
    if (settings.eye && settings.eye == settings.target) fail(latest, "the eye and the target are the same point");
    if (settings.light) checkDirection(latest, *settings.light);
  }

  void checkDirection(const toml::node& place, glm::vec3 direction) const {
    if (glm::length(direction) == 0) fail(place, "a light's direction cannot be [0, 0, 0]");
  }

  PlacedGroom readGroom(const toml::table& table) const {
    PlacedGroom groom;
    for (const Entry& entry : entriesOf(table)) {
      if (entry.key == kPosition.key) {
        groom.position = numbers(kPosition, entry);
      } else if (entry.key == kRotation.key) {
        groom.rotation = numbers(kRotation, entry);
      } else if (entry.key == kScale.key) {
        groom.scale = numbers(kScale, entry).x;
      } else {
        set(groomSetting(entry), entry, groom.settings);
        checkTogether(entry.value, groom.settings);
      }
    }
    if (!groom.settings.preset && groom.settings.files.empty()) fail(table, "a [[groom]] needs a file or a preset");
    return groom;
  }

  // A light with no type is a sun, or a point if it has a position.
  Light::Type typeOfLight(const toml::table& table) const {
    const toml::node* type = table.get(kLightType.key);
    if (!type) return table.contains(kPosition.key) ? Light::Type::Point : Light::Type::Sun;
    try {
      return static_cast<Light::Type>(readChoice(kLightType, type->value_or("")));
    } catch (const UsageError&) {
      failValue(kLightType, {std::string(kLightType.key), *type});
    }
  }

  void addLight(const toml::table& table, Settings& settings) const {
    if (settings.lights.size() == kMaxLights) fail(table, fmt::format("a scene has at most {} lights", kMaxLights));
    PlacedLight light{.type = typeOfLight(table)};
    const bool isSun = light.type == Light::Type::Sun;
    std::vector<std::string_view> known = {kLightType.key, kColour.key, kStrength.key, "ambient"};
    known.push_back(isSun ? kDirection.key : kPosition.key);
    if (!isSun) known.push_back(kTarget.key);
    if (light.type == Light::Type::Spot) known.insert(known.end(), {kAngle.key, kSoftness.key});
    const std::string_view name = kLightType.choices[static_cast<size_t>(light.type)];

    for (const Entry& entry : entriesOf(table)) {
      if (std::ranges::count(known, entry.key) == 0)
        failKey(entry, isSun ? " in a [[light]]" : fmt::format(" in a {} [[light]]", name), known);
      if (entry.key == kDirection.key) checkDirection(entry.value, light.direction = numbers(kDirection, entry));
      if (entry.key == kColour.key) light.colour = numbers(kColour, entry);
      if (entry.key == kStrength.key) light.strength = numbers(kStrength, entry).x;
      if (entry.key == kPosition.key) light.position = numbers(kPosition, entry);
      if (entry.key == kTarget.key) light.target = numbers(kTarget, entry);
      if (entry.key == kAngle.key) light.angle = numbers(kAngle, entry).x;
      if (entry.key == kSoftness.key) light.softness = numbers(kSoftness, entry).x;
      if (entry.key == "ambient")
        set(findSetting("light.ambient"), entry, settings);  // TOML allows no [light] beside [[light]]
    }
    if (!isSun && !table.contains(kPosition.key)) fail(table, fmt::format("a {} [[light]] needs a position", name));
    if (light.target == light.position) fail(table, "a light's position and target are the same point");
    settings.lights.push_back(light);
  }

  fs::path path_;
};

}  // namespace

bool isSceneFile(const fs::path& path) { return io::lowerCase(path.extension().string()) == ".toml"; }

bool isGroomSetting(const Setting& setting) {
  return setting.group == "Hair" || setting.group == "Style" || setting.group == "Material" || setting.group == "Parts";
}

Settings readSceneFile(const fs::path& path) { return Reader(path).read(); }

}  // namespace ringlet
