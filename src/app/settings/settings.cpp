#include "app/settings/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <glm/common.hpp>
#include <tuple>

#include "app/settings/setting_values.hpp"
#include "app/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

template <class Enum>
std::string_view choiceName(std::string_view key, Enum value) {
  return findSetting(key).choices[static_cast<size_t>(value)];
}

// In the order of Stale.
constexpr std::string_view kStaleNames[] = {"nothing", "picture", "camera", "look", "simulation", "shapes", "files"};

std::string code(std::string_view text) { return text.empty() ? "" : fmt::format("`{}`", text); }

}  // namespace

glm::vec3 directionOf(Axis axis) {
  const int index = static_cast<int>(axis);
  glm::vec3 direction(0.f);
  direction[index % 3] = index < 3 ? 1 : -1;
  return direction;
}

const Setting& findSetting(std::string_view key) {
  const std::span<const Setting> table = settingTable();
  if (const auto found = std::ranges::find(table, key, &Setting::key); found != table.end()) return *found;

  std::vector<std::string_view> keys;
  for (const Setting& setting : table) keys.push_back(setting.key);
  // The right name in the wrong section, or in none, is a likelier slip than a misspelling.
  const std::string ending = fmt::format(".{}", split(key, '.').back());
  std::vector<std::string_view> namesakes = keys;
  std::erase_if(namesakes, [&](std::string_view known) { return !known.ends_with(ending); });
  throw UsageError(fmt::format("there is no setting '{}'; did you mean '{}'?", key,
                               nearest(key, namesakes.empty() ? keys : namesakes)));
}

Assignment assignmentOf(std::string_view text) {
  const size_t equals = text.find('=');
  if (equals == std::string_view::npos) throw UsageError(fmt::format("--set takes KEY=VALUE, not '{}'", text));
  return {&findSetting(text.substr(0, equals)), std::string(text.substr(equals + 1))};
}

void assign(Settings& settings, std::string_view assignment) {
  const auto [setting, text] = assignmentOf(assignment);
  setting->set(settings, text);
}

Settings assigned(Settings settings, const std::vector<std::string_view>& assignments) {
  for (const std::string_view assignment : assignments) assign(settings, assignment);
  return settings;
}

void setFields(FieldOwner owner, const Settings& settings) {
  for (const auto& [key, text] : settings.fields) findSetting(key).setField(owner, text);
}

void recordFields(Settings& settings, FieldOwner owner) {
  for (const Setting& setting : settingTable()) {
    if (!setting.isField()) continue;
    if (const auto text = setting.getField(owner)) settings.fields[setting.key] = *text;
  }
}

Stale staleBetween(const Settings& before, const Settings& after) {
  const auto placement = [](const PlacedGroom& groom) {
    return std::tuple(groom.position, groom.rotation, groom.scale);
  };
  if (!std::ranges::equal(before.grooms, after.grooms, {}, placement, placement)) return Stale::Files;

  Stale stale = before.lights == after.lights ? Stale::Nothing : findSetting("light.direction").stale;
  for (size_t i = 0; i < before.grooms.size(); ++i) {
    stale = std::max(stale, staleBetween(before.grooms[i].settings, after.grooms[i].settings));
  }
  for (const Setting& setting : settingTable()) {
    if (setting.items ? setting.items(before) == setting.items(after) : setting.get(before) == setting.get(after))
      continue;
    // Only the user's files are combed by the up axis. For a preset, it is just where gravity pulls from.
    const bool onlyGravity = setting.key == "camera.up" && after.files.empty();
    stale = std::max(stale, onlyGravity ? Stale::Simulation : setting.stale);
  }
  return stale;
}

bool sameHair(const Settings& a, const Settings& b) {
  return a.preset == b.preset && a.files == b.files &&
         std::ranges::equal(a.grooms, b.grooms, sameHair, &PlacedGroom::settings, &PlacedGroom::settings);
}

bool sameOrbit(const Settings& a, const Settings& b) {
  return std::ranges::all_of(std::array{"camera.azimuth", "camera.elevation", "camera.zoom"},
                             [&](const char* key) { return findSetting(key).get(a) == findSetting(key).get(b); });
}

glm::dvec3 getNumbers(const Setting& setting, const Settings& settings) {
  // Not readNumbers: an effective value, such as the segments of a very long stored strand, may be out of range.
  const char separator = setting.type == Setting::Type::Size ? 'x' : ',';
  auto numbers = parseNumbers(setting.get(settings).value_or(""), separator).value_or(std::vector<double>{});
  numbers.resize(3);
  return {numbers[0], numbers[1], numbers[2]};
}

void setNumbers(const Setting& setting, Settings& settings, glm::dvec3 numbers) {
  setting.set(settings, writeNumbers(setting, glm::dvec4(glm::clamp(numbers, setting.low, setting.high), 1)));
}

std::string settingsReference() {
  std::string page = R"(# Settings

<!-- Generated from src/app/settings/setting_table.cpp by `build/ringlet settings > docs/settings.md`. -->

`--set KEY=VALUE` reaches every setting, and the common ones have a flag too. Where both are given, `--set` wins.

    ringlet render bob.obj --style curly --set style.curl=0.004 --set picture.exposure=0.5 -o bob.png

Coordinates and lengths are in the files' own units. Colours are sRGB. A setting with no default here takes its value from
the preset, the file, the named style or a guess; `ringlet info FILE` shows the guesses.

The column "redoes" says how much work a change costs in the viewer and in the library. From least to most: the `picture`;
the `camera` and lights; the `look` of hair and solids; the `simulation`, which starts again; the hair's `shapes`; and
reading the `files`. Each includes those before it. If `hair.segments` is left to the guess, a style that needs another
number of segments redoes the shapes too.
)";
  std::string_view group;
  for (const Setting& setting : settingTable()) {
    if (setting.group != group) {
      group = setting.group;
      page += fmt::format("\n## {}\n\n| key | flag | takes | default | redoes | meaning |\n|---|---|---|---|---|---|\n",
                          group);
    }
    page +=
        fmt::format("| {} | {} | {} | {} | {} | {} |\n", code(setting.key), code(setting.flag), describeValues(setting),
                    code(setting.get({}).value_or("")), kStaleNames[static_cast<size_t>(setting.stale)], setting.help);
  }
  return page;
}

std::string_view nameOf(Pipeline pipeline) { return choiceName("picture.pipeline", pipeline); }
std::string_view nameOf(Lod lod) { return choiceName("picture.lod", lod); }
std::string_view nameOf(Axis axis) { return choiceName("camera.up", axis); }

}  // namespace ringlet
