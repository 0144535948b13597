#include "app/settings/settings.hpp"

#include <fmt/core.h>

#include <glm/common.hpp>

#include "app/settings/setting_values.hpp"
#include "app/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

template <class Enum>
std::string_view choiceName(std::string_view key, Enum value) {
  return findSetting(key).choices[static_cast<size_t>(value)];
}

std::string code(std::string_view text) { return text.empty() ? "" : fmt::format("`{}`", text); }

}  // namespace

glm::vec3 directionOf(Axis axis) {
  const int index = static_cast<int>(axis);
  glm::vec3 direction(0.f);
  direction[index % 3] = index < 3 ? 1 : -1;
  return direction;
}

const Setting& findSetting(std::string_view key) {
  std::vector<std::string_view> keys;
  for (const Setting& setting : settingTable()) {
    if (setting.key == key) return setting;
    keys.push_back(setting.key);
  }
  // The right name in the wrong section, or in none, is a likelier slip than a misspelling.
  const std::string ending = fmt::format(".{}", split(key, '.').back());
  std::vector<std::string_view> namesakes = keys;
  std::erase_if(namesakes, [&](std::string_view known) { return !known.ends_with(ending); });
  throw UsageError(fmt::format("there is no setting '{}'; did you mean '{}'?", key,
                               nearest(key, namesakes.empty() ? keys : namesakes)));
}

void assign(Settings& settings, std::string_view assignment) {
  const size_t equals = assignment.find('=');
  if (equals == std::string_view::npos) throw UsageError(fmt::format("--set takes KEY=VALUE, not '{}'", assignment));
  findSetting(assignment.substr(0, equals)).set(settings, assignment.substr(equals + 1));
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
)";
  std::string_view group;
  for (const Setting& setting : settingTable()) {
    if (setting.group != group) {
      group = setting.group;
      page += fmt::format("\n## {}\n\n| key | flag | takes | default | meaning |\n|---|---|---|---|---|\n", group);
    }
    page += fmt::format("| {} | {} | {} | {} | {} |\n", code(setting.key), code(setting.flag), describeValues(setting),
                        code(setting.get({}).value_or("")), setting.help);
  }
  return page;
}

std::string_view nameOf(Pipeline pipeline) { return choiceName("picture.pipeline", pipeline); }
std::string_view nameOf(Lod lod) { return choiceName("picture.lod", lod); }
std::string_view nameOf(Axis axis) { return choiceName("camera.up", axis); }

}  // namespace ringlet
