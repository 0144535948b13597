#include "app/build/layers.hpp"

#include "app/build/presets.hpp"

namespace ringlet {
namespace {

Settings withPreset(std::string_view name, const Settings& settings) {
  return name.empty() ? settings : withDefaults(settings, settingsOf(findPreset(name)));
}

}  // namespace

void giveWay(Settings& under, const Settings& over) {
  giveWay(under.parts, over.parts);
  if (over.width) under.tipWidth.reset();
  if (over.melanin || over.redness) under.colour.reset();
  if (over.style && over.style != under.style) {
    std::erase_if(under.fields, [](const auto& field) { return field.first.starts_with("style."); });
  }
}

Settings withDefaults(Settings settings, Settings defaults) {
  giveWay(defaults, settings);
  settings.fields.merge(defaults.fields);
  for (const Setting& setting : settingTable()) {
    if (setting.isField() || setting.items || setting.get(settings)) continue;
    if (const auto text = setting.get(defaults)) setting.set(settings, *text);
  }
  return settings;
}

Settings sceneSettings(const Loaded& loaded, const Settings& given) { return withPreset(loaded.preset, given); }

Settings scopeSettings(const Scope& scope, const Settings& given) {
  const Settings own = scope.groom ? given.grooms.at(*scope.groom).settings : Settings{};
  Settings all = withPreset(scope.preset, withDefaults(scope.groom ? withDefaults(own, given) : given, scope.member));
  all.seed = static_cast<int>(int64_t{given.seed} + own.seed + scope.member.seed);  // it may wrap round
  return all;
}

}  // namespace ringlet
