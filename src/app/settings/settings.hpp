#pragma once

#include <functional>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "ringlet/curve/type.hpp"
#include "ringlet/part.hpp"
#include "ringlet/scene.hpp"
#include "ringlet/view.hpp"

namespace ringlet {

enum class Axis { X, Y, Z, MinusX, MinusY, MinusZ };

glm::vec3 directionOf(Axis axis);

// As Settings::clip, it leaves an animated file at rest.
constexpr std::string_view kNoClip = "none";

// A [[light]] of a scene file.
struct PlacedLight {
  glm::vec3 direction{0, 1, 0};  // towards a sun
  glm::vec3 colour{1.f};         // sRGB
  float strength = 1;            // that of a point or a spot holds at its target
  Light::Type type = Light::Type::Sun;
  glm::vec3 position{0.f};
  std::optional<glm::vec3> target;  // or else the middle of the hair
  float angle = Light{}.angle;
  float softness = Light{}.softness;

  bool operator==(const PlacedLight&) const = default;
};

// How the head and the camera move, and how the hair follows. See the rows of motion.*.
struct Motion {
  bool simulate = true;
  float gusts = 0.7f, gravity = 9.81f, stiffness = 0.4f, damping = 0.3f;
  float shake = 0, shakePeriod = 1.2f, turntable = 0;
  bool evenSpeed = false, follow = false;
  float fps = 30;
};

struct Framing;
struct Groom;
struct PlacedGroom;

// What the user asked for, and nothing else: an empty optional is left to the preset, the file or a guess.
// Each row of settingTable() has its value here: in `fields`, or, if a guess or a rule needs it, in a member of its
// own. Lengths are in the files' own units.
struct Settings {
  std::optional<std::string> preset;
  std::vector<std::string> files;
  std::vector<std::string> heads;
  bool flip = false;
  std::optional<int> stride;
  bool controlPoints = false;
  PartChoices parts;  // a row for each list

  std::optional<int> strands, segments;
  int seed = 0;
  std::optional<std::string> curve;
  std::optional<float> width, tipWidth;

  std::optional<std::string> style;
  std::optional<float> unitsPerMetre;

  std::optional<float> melanin, redness;
  std::optional<glm::vec3> colour, headColour;

  std::optional<int> shadowGroup;
  std::optional<glm::vec3> light;
  float lightStrength = 1;
  std::optional<float> ambient;
  std::optional<std::string> environment;
  float environmentRotation = 0, environmentStrength = 1;
  bool showEnvironment = false;

  std::optional<glm::vec3> eye, target;
  std::optional<Axis> up;

  std::optional<std::string> clip;
  std::optional<float> swingLimit;
  std::optional<glm::vec3> wind;
  std::vector<std::string> headKeys, cameraKeys;

  std::optional<glm::ivec2> size;

  // By key, the text of each setting that simply sets a field of a FieldOwner.
  std::map<std::string_view, std::string> fields;

  // Only a scene file gives these two, so they have no rows.
  std::vector<PlacedGroom> grooms;
  std::vector<PlacedLight> lights;  // in place of the studio lights, unless `light` is given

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

// What has to be made again when a setting changes. Each takes with it all that are above it in this list.
enum class Stale {
  Nothing,
  Picture,     // the view, but for its camera
  Camera,      // and the lights, which may stand relative to it
  Look,        // the styles, widths and materials of grooms and solids
  Simulation,  // which starts again
  Shapes,
  Files,
};

// The values whose fields a setting can set.
using FieldOwner = std::variant<Groom*, Framing*, Motion*, View*>;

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
    Name,        // any text, or one of the choices
    Path,        // a file, or one of the choices, which are built in
    Paths,       // `set` adds one; `get` gives them all, one a line
    Patterns,    // globs on the names of parts; a list, as Paths is
    Keys,        // keyframes, "TIME: X,Y,Z" or "TIME: X,Y,Z X,Y,Z"; a list, as Paths is
  };

  std::string_view key;    // "hair.tip_width"
  std::string_view flag;   // "--tip-width"; empty if only --set reaches it
  std::string_view group;  // "Hair"; the rows of a group are neighbours
  std::string_view label;  // "Tip width"
  std::string_view help;
  Stale stale = Stale::Files;
  Type type = Type::Number;
  double low = 0, high = 0;  // of each number in the value
  std::vector<std::string_view> choices;

  std::function<std::optional<std::string>(const Settings&)> get;  // nothing if it was not given
  std::function<void(Settings&, std::string_view)> set;            // throws UsageError, and then changes nothing
  std::function<void(Settings&)> reset;                            // as if it had never been given
  std::function<std::vector<std::string>(const Settings&)> items;  // of a list, which may hold line breaks; else empty

  // For a setting that is a field. They do nothing, and give nothing, for an owner of another type.
  std::function<void(FieldOwner, std::string_view text)> setField;
  std::function<std::optional<std::string>(FieldOwner)> getField;

  bool isField() const { return setField != nullptr; }
};

std::span<const Setting> settingTable();

// Throws UsageError for an unknown key, naming the nearest known one.
const Setting& findSetting(std::string_view key);

// A flag, a --set or a FILE.
struct Assignment {
  const Setting* setting;
  std::string text;
};

// These three read "KEY=VALUE", and throw UsageError.
Assignment assignmentOf(std::string_view text);
void assign(Settings& settings, std::string_view assignment);
Settings assigned(Settings settings, const std::vector<std::string_view>& assignments);

// Sets each of the owner's fields that the settings give.
void setFields(FieldOwner owner, const Settings& settings);

// The other way: gives the settings the value of each of the owner's fields.
void recordFields(Settings& settings, FieldOwner owner);

// A Motion or a View, with the fields that the settings give.
template <class Owner>
Owner fieldsOf(const Settings& settings) {
  Owner owner;
  setFields(&owner, settings);
  return owner;
}

// The most that any setting which differs between the two makes stale.
Stale staleBetween(const Settings& before, const Settings& after);

// Whether both name the same hair files and presets, however these are to be read.
bool sameHair(const Settings& a, const Settings& b);

// Whether both have the same azimuth, elevation and zoom, which place the camera only where there is no eye.
bool sameOrbit(const Settings& a, const Settings& b);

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
