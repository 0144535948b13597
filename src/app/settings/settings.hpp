#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "groom/part.hpp"
#include "ringlet/curve/type.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

enum class Axis { X, Y, Z, MinusX, MinusY, MinusZ };

glm::vec3 directionOf(Axis axis);

// A [[light]] of a scene file.
struct Sun {
  glm::vec3 direction{0, 1, 0};  // towards it
  glm::vec3 colour{1.f};         // sRGB
  float strength = 1;

  bool operator==(const Sun&) const = default;
};

struct PlacedGroom;

// What the user asked for, and nothing else: an empty optional is left to the preset, the file or a guess.
// Each member has one row in settingTable(), which says what it means. Lengths are in the files' own units.
struct Settings {
  std::optional<std::string> preset;
  std::vector<std::string> files;
  std::vector<std::string> heads;
  bool flip = false;
  std::optional<int> stride;
  PartChoices parts;  // a row for each list

  std::optional<int> strands, segments;
  int seed = 0;
  std::optional<std::string> curve;
  std::optional<float> width, tipWidth;

  std::optional<std::string> style;
  std::optional<float> unitsPerMetre;
  std::optional<float> wave, wavePeriod, waveRamp;
  std::optional<float> curl, curlPeriod, curlRamp;
  std::optional<float> kink, kinkPeriod, kinkRamp;
  std::optional<float> frizz, frizzPeriod, frizzRamp;
  std::optional<float> clump, clumpSize, clumpRamp;
  std::optional<float> flyaways, flyawayReach, flyawayRamp;
  std::optional<float> lengthVariation;

  std::optional<float> melanin, redness;
  std::optional<glm::vec3> colour;
  std::optional<float> roughness, radialRoughness, tilt, variation, tipFade;
  std::optional<glm::vec3> headColour;

  std::optional<glm::vec3> light;
  float lightStrength = 1;
  std::optional<float> ambient;

  std::optional<glm::vec3> eye, target;
  std::optional<Axis> up;
  std::optional<float> fov, azimuth, elevation, zoom;

  bool simulate = true;
  std::optional<glm::vec3> wind;
  float gusts = 0.7f, gravity = 9.81f, stiffness = 0.4f, damping = 0.3f;
  float shake = 0, shakePeriod = 1.2f, turntable = 0;
  std::vector<std::string> headKeys, cameraKeys;
  bool evenSpeed = false;
  float fps = 30;

  std::optional<glm::ivec2> size;
  Pipeline pipeline = View{}.pipeline;
  Lod lod = View{}.lod;
  bool culling = View{}.culling;
  float draft = View{}.draft;
  Shading shading = View{}.shading;
  float shadowDetail = View{}.shadowDetail;
  Tonemap tonemap = View{}.tonemap;
  float exposure = View{}.exposure;
  glm::vec4 background = View{}.background;

  // Only a scene file gives these two, so they have no rows.
  std::vector<PlacedGroom> grooms;
  std::vector<Sun> suns;  // in place of the studio lights, unless `light` is given

  bool operator==(const Settings&) const = default;
};

// A [[groom]] of a scene file: scaled, then turned, then moved.
struct PlacedGroom {
  Settings settings;  // its own sources, hair, style and material, which win over the scene's. The seeds are added.
  glm::vec3 position{0.f};
  glm::vec3 rotation{0.f};  // degrees about X, then Y, then Z
  float scale = 1;

  bool operator==(const PlacedGroom&) const = default;
};

// One row of the table that gives the flags, the keys of --set, the panel and docs/settings.md.
struct Setting {
  enum class Type {
    Switch,      // true or false
    Integer,     // in the range
    Number,      // in the range
    Length,      // a number in the files' units; a slider should be logarithmic, and scaled by Settings::unitsPerMetre
    Vector,      // X,Y,Z
    Size,        // WxH
    Colour,      // sRGB: R,G,B from 0 to 1, #RRGGBB or a name; `get` gives R,G,B
    Background,  // a colour, or "transparent"
    Choice,      // one of the choices
    Curve,       // NAME or NAME:PARAMETER; the choices are the names that run on the GPU
    Paths,       // `set` adds one; `get` gives them all, one a line
    Patterns,    // globs on the names of parts; a list, as Paths is
    Keys,        // keyframes, "TIME: X,Y,Z" or "TIME: X,Y,Z X,Y,Z"; a list, as Paths is
  };

  std::string_view key;    // "hair.tip_width"
  std::string_view flag;   // "--tip-width"; empty if only --set reaches it
  std::string_view group;  // "Hair"; the rows of a group are neighbours
  std::string_view label;  // "Tip width"
  std::string_view help;
  Type type = Type::Number;
  double low = 0, high = 0;  // of each number in the value
  std::vector<std::string_view> choices;

  std::function<std::optional<std::string>(const Settings&)> get;  // nothing if it was not given
  std::function<void(Settings&, std::string_view)> set;            // throws UsageError, and then changes nothing
  std::function<void(Settings&)> reset;                            // as if it had never been given
  std::function<std::vector<std::string>(const Settings&)> items;  // of a list, which may hold line breaks; else empty
};

std::span<const Setting> settingTable();

// Throws UsageError for an unknown key, naming the nearest known one.
const Setting& findSetting(std::string_view key);

// Carries out "KEY=VALUE". Throws UsageError.
void assign(Settings& settings, std::string_view assignment);

// For widgets: the numbers of an Integer, Number, Length, Vector, Size, Colour or Background, with zeros for the rest.
// setNumbers clamps them to the range.
glm::dvec3 getNumbers(const Setting& setting, const Settings& settings);
void setNumbers(const Setting& setting, Settings& settings, glm::dvec3 numbers);

// What the setting takes, in words: "a number from 0 to 1".
std::string describeValues(const Setting& setting);

// The text of docs/settings.md.
std::string settingsReference();

// Throws UsageError where curve::Type throws std::invalid_argument.
curve::Type curveNamed(std::string_view name);

// The names by which users know these.
std::string_view nameOf(Pipeline pipeline);
std::string_view nameOf(Lod lod);
std::string_view nameOf(Axis axis);

}  // namespace ringlet
