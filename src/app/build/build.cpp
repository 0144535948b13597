#include "app/build/build.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <numeric>

#include "app/build/framing.hpp"
#include "app/build/guess.hpp"
#include "app/build/presets.hpp"
#include "groom/resample.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

// Each pairs the fields of a struct with the settings that override them, for use in both directions.
template <class SettingsType, class Visit>
void forEachField(SettingsType& settings, Style& style, Visit visit) {
  visit(settings.wave, style.wave.amplitude);
  visit(settings.wavePeriod, style.wave.period);
  visit(settings.waveRamp, style.wave.ramp);
  visit(settings.curl, style.curl.amplitude);
  visit(settings.curlPeriod, style.curl.period);
  visit(settings.curlRamp, style.curl.ramp);
  visit(settings.kink, style.kink.amplitude);
  visit(settings.kinkPeriod, style.kink.period);
  visit(settings.kinkRamp, style.kink.ramp);
  visit(settings.frizz, style.frizz.amplitude);
  visit(settings.frizzPeriod, style.frizz.period);
  visit(settings.frizzRamp, style.frizz.ramp);
  visit(settings.clump, style.clump);
  visit(settings.clumpSize, style.clumpSize);
  visit(settings.clumpRamp, style.clumpRamp);
  visit(settings.flyaways, style.flyaways);
  visit(settings.flyawayReach, style.flyawayReach);
  visit(settings.flyawayRamp, style.flyawayRamp);
  visit(settings.lengthVariation, style.lengthVariation);
}

template <class SettingsType, class Visit>
void forEachField(SettingsType& settings, Fibre& fibre, Visit visit) {
  visit(settings.melanin, fibre.melanin);
  visit(settings.redness, fibre.redness);
  visit(settings.roughness, fibre.roughness);
  visit(settings.radialRoughness, fibre.radialRoughness);
  visit(settings.tilt, fibre.tilt);
  visit(settings.variation, fibre.variation);
  visit(settings.tipFade, fibre.tipFade);
}

template <class SettingsType, class Visit>
void forEachField(SettingsType& settings, Framing& framing, Visit visit) {
  visit(settings.up, framing.up);
  visit(settings.fov, framing.fov);
  visit(settings.azimuth, framing.azimuth);
  visit(settings.elevation, framing.elevation);
  visit(settings.zoom, framing.zoom);
}

template <class T>
T overridden(T value, const Settings& settings) {
  forEachField(settings, value, [](const auto& setting, auto& field) { field = setting.value_or(field); });
  return value;
}

template <class T>
void record(Settings& settings, T value) {
  forEachField(settings, value, [](auto& setting, const auto& field) { setting = field; });
}

Settings withDefaults(Settings settings, Settings defaults) {
  giveWay(defaults, settings);
  for (const Setting& setting : settingTable()) {
    if (setting.get(settings)) continue;
    if (const auto text = setting.get(defaults)) setting.set(settings, *text);
  }
  return settings;
}

Settings withPreset(std::string_view name, const Settings& settings) {
  if (name.empty()) return settings;
  Settings preset = findPreset(name).settings;
  preset.unitsPerMetre = 1.f;
  return withDefaults(settings, std::move(preset));
}

Settings withPreset(const Sources& sources, const Settings& settings) { return withPreset(sources.preset, settings); }

// Only the hair, style and material of the result count.
Settings settingsOf(const Sources& sources, const Instance& instance, Settings given) {
  if (!given.grooms.empty()) {
    const int seed = given.seed;
    given.headKeys.clear();
    given.cameraKeys.clear();
    given = withDefaults(instance.own, std::move(given));
    given.seed = seed;
  }
  return withPreset(instance.preset.empty() ? sources.preset : instance.preset, withDefaults(given, instance.settings));
}

// What an instance's guesses go by. The heads of a preset are alike, but each of the user's files has its own units.
Sources basisOfGuesses(const Sources& sources, const Instance& instance) {
  return {.hair = sources.preset.empty() ? std::vector{sources.hair.at(instance.hair)} : sources.hair};
}

float unitsPerMetre(const Sources& sources, const Settings& settings) {
  return settings.unitsPerMetre.value_or(guessUnitsPerMetre(sources));
}

std::string styleName(const Settings& settings) { return settings.style.value_or(std::string(styleNames().front())); }

curve::Type curveOf(const Sources& sources, const Settings& settings) {
  if (settings.curve) return curveNamed(*settings.curve);
  for (const HairSource& hair : sources.hair) {
    if (!hair.basis.empty()) return curveNamed(hair.basis);
  }
  return {};
}

uint32_t usualStrands(const Sources& sources, const HairSource& hair) {
  return hair.mesh ? guessStrands(hair, guessUnitsPerMetre(sources)) : hair.stored->size();
}

// How many strands each source gets. A number that the user gives is shared in proportion to what each would have had.
std::vector<uint32_t> strandCounts(const Sources& sources, const Settings& settings) {
  std::vector<uint32_t> counts;
  counts.reserve(sources.hair.size());
  for (const HairSource& hair : sources.hair) counts.push_back(usualStrands(sources, hair));
  if (!settings.strands) return counts;

  uint64_t strandsLeft = *settings.strands;
  uint64_t weightLeft = std::accumulate(counts.begin(), counts.end(), uint64_t{0});
  for (size_t i = 0; i < counts.size(); ++i) {
    const uint64_t weight = counts[i];
    const uint64_t share = strandsLeft * weight / weightLeft;
    counts[i] = static_cast<uint32_t>(share);
    strandsLeft -= share;
    weightLeft -= weight;
  }
  return counts;
}

std::shared_ptr<const Shape> makeShape(const HairSource& hair, const HairSource::Built& plan) {
  if (hair.mesh) return grownShape(*hair.mesh, plan.strands, plan.segments);
  std::shared_ptr<const Strands> strands = hair.stored;
  if (plan.strands > strands->size()) return filledShape(*strands, *plan.resampledAlong, plan.strands, plan.segments);
  if (plan.strands < strands->size()) strands = std::make_shared<Strands>(thinned(*strands, plan.strands));
  if (plan.resampledAlong)
    strands = std::make_shared<Strands>(resampled(*strands, *plan.resampledAlong, plan.segments));
  return storedShape(std::move(strands));
}

// Brings hair.built up to date, remaking only what has to be. Stored strands are left alone if `segments` is 0.
void rebuild(const HairSource& hair, uint32_t strands, uint32_t segments, const curve::Type& curve) {
  HairSource::Built next{.strands = strands, .segments = segments};
  if (hair.stored && (segments > 0 || strands > hair.stored->size())) next.resampledAlong = curve;

  const HairSource::Built& last = hair.built;
  const bool sameShape =
      last.shape && last.strands == strands && last.segments == segments && last.resampledAlong == next.resampledAlong;
  next.shape = sameShape ? last.shape : makeShape(hair, next);
  next.pose = sameShape && last.pose->curve == curve ? last.pose : restPose(*next.shape, curve);
  hair.built = std::move(next);
}

glm::vec3 meanOf(std::span<const glm::vec3> colours) {
  const auto add = [](glm::dvec3 sum, glm::vec3 colour) { return sum + glm::dvec3(colour); };
  return std::accumulate(colours.begin(), colours.end(), glm::dvec3(0), add) / static_cast<double>(colours.size());
}

Fibre fibreOf(const HairSource& hair, const Settings& settings) {
  const Shape& shape = *hair.built.shape;
  Fibre fibre = overridden(Fibre{}, settings);
  const bool fromFile = !settings.melanin && !settings.redness && !settings.colour;
  fibre.colour = fromFile ? hair.colour : settings.colour;
  fibre.storedColours = fromFile && !shape.colours().empty();
  const bool coloured = fibre.colour || fibre.storedColours;
  fibre.apparentColours = fromFile && coloured && hair.mesh;
  // Stored strands keep to the colours that their file gives them. Other hair may as well show its strands.
  if (fromFile && (hair.mesh || !coloured)) fibre.variation = settings.variation.value_or(0.7f);
  // The mean tints the light that reaches solids through the hair, and serves formats that hold one colour.
  if (fibre.storedColours && shape.grown()) fibre.colour = meanOf(shape.colours());
  return fibre;
}

// Hair from an artist's polygons is as smooth and blunt as they are, so even with no style its strands are loosened.
Style styleOf(const HairSource& hair, const Settings& settings, float unitsPerMetre) {
  const std::string name = styleName(settings);
  if (hair.isExact || name != styleNames().front()) return namedStyle(name, unitsPerMetre);
  Style style = looseStyle(unitsPerMetre);
  if (!hair.traced) style.frizz.amplitude = style.flyaways = 0;  // an extruded solid is the hair's exact outline
  return style;
}

Groom buildGroom(const HairSource& hair, uint32_t strands, const curve::Type& curve, float guessedWidth,
                 const Settings& settings, float unitsPerMetre) {
  const Style style = overridden(styleOf(hair, settings, unitsPerMetre), settings);
  rebuild(hair, strands, settings.segments.value_or(hair.mesh ? guessSegments(hair, style) : 0), curve);
  const float width =
      settings.width.value_or(hair.width.value_or(hair.traced ? guessTracedWidth(hair, strands) : guessedWidth));
  return {.shape = hair.built.shape,
          .pose = hair.built.pose,
          .style = style,
          .fibre = fibreOf(hair, settings),
          .rootWidth = width,
          .tipWidth = settings.tipWidth.value_or(width),
          .storedWidths = hair.usableWidths && !hair.built.shape->grown() && !settings.width && !settings.tipWidth,
          .seed = static_cast<uint32_t>(settings.seed)};
}

glm::vec3 albedoOf(const Settings& settings) {
  return settings.headColour ? glm::convertSRGBToLinear(*settings.headColour) : Head{}.albedo;
}

// The user's head colour replaces paint, but a preset's does not.
float paintScaleOf(const Settings& given, const Settings& all) {
  constexpr float kUnderStudioLights = 0.5f;  // they are twice as bright as a white sun, and would wash out a face
  if (given.headColour) return 0;
  return all.light || !all.suns.empty() ? 1 : kUnderStudioLights;
}

// All the hair as one subject, which shares the strands.
void addUnplaced(Scene& scene, const Sources& sources, const Settings& settings) {
  const curve::Type curve = curveOf(sources, settings);
  const std::vector<uint32_t> counts = strandCounts(sources, settings);
  const float width = guessWidth(sources, std::accumulate(counts.begin(), counts.end(), uint64_t{0}));
  for (size_t i = 0; i < counts.size(); ++i) {
    if (counts[i] == 0) continue;
    scene.grooms.push_back(
        buildGroom(sources.hair[i], counts[i], curve, width, settings, unitsPerMetre(sources, settings)));
  }
}

// `given` is what the user asked for, and `all` the same with the preset's.
void addPlaced(Scene& scene, const Sources& sources, const Instance& instance, const Settings& given,
               const Settings& all) {
  const Settings own = settingsOf(sources, instance, given);
  const Sources basis = basisOfGuesses(sources, instance);
  const HairSource& hair = sources.hair.at(instance.hair);
  const uint32_t strands = own.strands ? *own.strands : usualStrands(basis, hair);
  Groom groom =
      buildGroom(hair, strands, curveOf(sources, all), guessWidth(basis, strands), own, unitsPerMetre(basis, own));
  groom.seed += static_cast<uint32_t>(instance.settings.seed) + static_cast<uint32_t>(instance.own.seed);
  groom.worldFromGroom = instance.worldFromSource;
  scene.grooms.push_back(std::move(groom));
  const float paintScale = instance.own.headColour ? 0 : paintScaleOf(given, all);
  for (const size_t head : instance.heads) {
    scene.heads.push_back({sources.heads.at(head), albedoOf(own), instance.worldFromSource, paintScale});
  }
}

void addLooseHeads(Scene& scene, const Sources& sources, const Settings& given, const Settings& all) {
  const float paintScale = paintScaleOf(given, all);
  for (const auto& [head, placement] : sources.bareHeads) {
    scene.heads.push_back({sources.heads.at(head), albedoOf(all), placement, paintScale});
  }
  for (size_t head = 0; head < sources.heads.size(); ++head) {
    if (std::ranges::count(sources.bareHeads, head, &BareHead::head) > 0) continue;
    const auto has = [&](const Instance& instance) { return std::ranges::count(instance.heads, head) > 0; };
    if (std::ranges::any_of(sources.instances, has)) continue;
    scene.heads.push_back({.mesh = sources.heads[head], .albedo = albedoOf(all), .paintScale = paintScale});
  }
}

glm::ivec2 sizeOf(const Settings& settings) { return settings.size.value_or(View{}.size); }

Framing framingOf(const Sources& sources, const Settings& settings) {
  const glm::vec2 size = sizeOf(settings);
  return overridden(Framing{.up = sources.up,
                            .aspect = size.x / size.y,
                            .eye = settings.eye,
                            .target = settings.target,
                            .face = guessFace(sources)},
                    settings);
}

void addLights(Scene& scene, const LookAt& camera, const Settings& settings) {
  if (settings.light && glm::length(*settings.light) == 0) throw UsageError("the light's direction cannot be 0,0,0");
  const std::vector<Sun> suns = settings.light ? std::vector{Sun{*settings.light}} : settings.suns;
  if (suns.empty()) scene.lights = studioLights(camera);
  for (const Sun& sun : suns) {
    // Rounding must not dim a white sun.
    const glm::vec3 colour = sun.colour == glm::vec3(1) ? sun.colour : glm::convertSRGBToLinear(sun.colour);
    scene.lights.push_back({sun.direction, sun.strength * colour});
  }
  for (Light& light : scene.lights) light.colour *= settings.lightStrength;
  scene.ambient = glm::vec3(settings.ambient.value_or(suns.empty() ? kStudioAmbient : 0));
}

}  // namespace

void giveWay(Settings& under, const Settings& over) {
  giveWay(under.parts, over.parts);
  if (over.width) under.tipWidth.reset();
  if (over.melanin || over.redness) under.colour.reset();
  if (over.style && over.style != under.style) {
    Style unused;
    forEachField(under, unused, [](auto& setting, float /*field*/) { setting.reset(); });
  }
}

Scene buildScene(const Sources& sources, const Settings& settings) {
  const Settings all = withPreset(sources, settings);
  Scene scene;
  if (sources.instances.empty()) addUnplaced(scene, sources, all);
  for (const Instance& instance : sources.instances) addPlaced(scene, sources, instance, settings, all);
  addLooseHeads(scene, sources, settings, all);
  addLights(scene, frame(scene, framingOf(sources, all)), all);
  return scene;
}

View buildView(const Sources& sources, const Scene& scene, const Settings& settings) {
  const Settings all = withPreset(sources, settings);
  return {.camera = frame(scene, framingOf(sources, all)),
          .size = sizeOf(all),
          .pipeline = all.pipeline,
          .lod = all.lod,
          .culling = all.culling,
          .draft = all.draft,
          .shading = all.shading,
          .shadowDetail = all.shadowDetail,
          .tonemap = all.tonemap,
          .exposure = all.exposure,
          .background = all.background};
}

Settings effectiveSettings(const Sources& sources, const Scene& scene, const Settings& settings) {
  Settings all = withPreset(sources, settings);
  const bool placed = !sources.instances.empty();
  if (placed) {
    const Instance& first = sources.instances.front();
    all = withDefaults(all, first.settings);
    all.unitsPerMetre = unitsPerMetre(basisOfGuesses(sources, first), settingsOf(sources, first, settings));
  }
  all.style = styleName(all);
  all.unitsPerMetre = unitsPerMetre(sources, all);
  all.headColour = all.headColour.value_or(glm::convertLinearToSRGB(Head{}.albedo));
  all.ambient = scene.ambient.x;
  all.wind = all.wind.value_or(glm::vec3(0));

  const Framing framing = framingOf(sources, all);
  const LookAt camera = frame(scene, framing);
  record(all, framing);
  all.eye = camera.eye;
  all.target = camera.target;
  all.size = sizeOf(all);

  if (scene.grooms.empty()) return all;
  const Groom& groom = scene.grooms.front();
  const uint64_t strands = strandCount(scene);
  all.strands = static_cast<int>(placed ? groom.shape->strands : strands);
  all.segments = all.segments.value_or(std::max<int>(1, segmentCount(scene) / std::max<uint64_t>(strands, 1)));
  all.curve = groom.pose->curve.name();
  all.width = groom.rootWidth;
  all.tipWidth = groom.tipWidth;
  record(all, groom.style);
  record(all, groom.fibre);
  return all;
}

}  // namespace ringlet
