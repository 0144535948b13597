#pragma once

#include "app/build/load.hpp"

// Playing the animations of the files that are loaded.
namespace ringlet {

// Each of these throws UsageError if the settings name a clip that no file has.

// That of the longest clip that plays; nothing if none does.
std::optional<double> durationOf(const Loaded& loaded, const Settings& settings);

// Whether a clip carries grown hair, which then swings. Strands that a file moves itself were simulated already.
bool carriesGrownHair(const Loaded& loaded, const Settings& settings);

// Physics::swingLimit, as the settings give it or as suits what is loaded.
float swingLimitOf(const Loaded& loaded, const Settings& settings);

// `scene` is the loaded one with the settings applied, at rest.
void playRecordings(const Loaded& loaded, const Settings& settings, double seconds, Scene& scene);

// Of every file, each name once.
std::vector<std::string> clipNamesOf(const Loaded& loaded);

// The clip that a file plays: the one that the settings name, if it has that, or else the first with a length.
std::optional<size_t> clipOf(const Timeline& timeline, const Settings& settings);

}  // namespace ringlet
