// The one table of settings. To add a setting: a member of Settings, a row here, and its use in build.cpp.

#include <functional>
#include <limits>
#include <type_traits>

#include "app/build/presets.hpp"
#include "app/settings/setting_values.hpp"
#include "app/settings/settings.hpp"
#include "app/text.hpp"
#include "core/limits.hpp"
#include "ringlet/style.hpp"

namespace ringlet {
namespace {

using Type = Setting::Type;

// What a setting takes.
struct Values {
  Type type;
  double low = 0, high = 0;
  std::vector<std::string_view> choices;
};

// Squares of lengths between these two are still ordinary floats.
constexpr double kTiny = 1e-15, kHuge = 1e15;

Values integer(double low, double high) { return {Type::Integer, low, high}; }
Values number(double low, double high) { return {Type::Number, low, high}; }
Values share() { return number(0, 1); }
Values length() { return {Type::Length, 0, kHuge}; }
Values positiveLength() { return {Type::Length, kTiny, kHuge}; }
Values point() { return {Type::Vector, -kHuge, kHuge}; }
Values keyframes() { return {Type::Keys, -kHuge, kHuge}; }
Values colour() { return {Type::Colour, 0, 1}; }

// For an enum, in the order of its values.
Values oneOf(std::vector<std::string_view> names) { return {Type::Choice, 0, 0, std::move(names)}; }

Values curves() {
  Values values{Type::Curve};
  for (const curve::Family& family : curve::families()) {
    if (!family.shader.empty()) values.choices.push_back(family.name);
  }
  return values;
}

template <class T>
void read(const Setting& setting, std::string_view text, T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    value = readSwitch(setting, text);
  } else if constexpr (std::is_same_v<T, std::string>) {
    value = readName(setting, text);
  } else if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(readChoice(setting, text));
  } else if constexpr (std::is_arithmetic_v<T>) {
    value = static_cast<T>(readNumbers(setting, text).x);
  } else {
    value = T(readNumbers(setting, text));
  }
}

template <class T>
void read(const Setting& setting, std::string_view text, std::optional<T>& value) {
  T given{};
  read(setting, text, given);
  value = std::move(given);
}

void read(const Setting& setting, std::string_view text, std::vector<std::string>& list) {
  // Keys may come several at once, as `get` gives them.
  std::vector<std::string> longer = list;
  for (const std::string_view item : setting.type == Type::Keys ? split(text, '\n') : std::vector{text}) {
    longer.push_back(readName(setting, item));
  }
  list = std::move(longer);
}

template <class T>
std::optional<std::string> write(const Setting& setting, const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_same_v<T, std::string>) {
    return value;
  } else if constexpr (std::is_enum_v<T>) {
    return std::string(setting.choices[static_cast<size_t>(value)]);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return writeNumbers(setting, glm::dvec4(value));
  } else {
    glm::dvec4 numbers(1);
    for (int i = 0; i < T::length(); ++i) numbers[i] = value[i];
    return writeNumbers(setting, numbers);
  }
}

template <class T>
std::optional<std::string> write(const Setting& setting, const std::optional<T>& value) {
  return value ? write(setting, *value) : std::nullopt;
}

std::optional<std::string> write(const Setting& /*setting*/, const std::vector<std::string>& paths) {
  if (paths.empty()) return std::nullopt;
  std::string lines = paths.front();
  for (const std::string& path : std::span(paths).subspan(1)) lines += '\n' + path;
  return lines;
}

struct Table {
  std::vector<Setting> rows;
  std::string_view group;  // of the rows that are added next

  // `member` is a pointer to a member of Settings, or a function that returns a reference to one.
  template <class Member>
  void add(Member member, std::string_view key, std::string_view flag, std::string_view label, const Values& values,
           std::string_view help) {
    const Setting plain{key, flag, group, label, help, values.type, values.low, values.high, values.choices};
    Setting& row = rows.emplace_back(plain);
    row.get = [=](const Settings& settings) { return write(plain, std::invoke(member, settings)); };
    row.set = [=](Settings& settings, std::string_view text) { read(plain, text, std::invoke(member, settings)); };
    row.reset = [=](Settings& settings) {
      const Settings untouched;
      std::invoke(member, settings) = std::invoke(member, untouched);
    };
    if constexpr (std::is_same_v<std::invoke_result_t<Member, Settings&>, std::vector<std::string>&>) {
      row.items = member;
    }
  }
};

using S = Settings;

void addSources(Table& t) {
  t.group = "Sources";
  t.add(&S::preset, "scene.preset", "--preset", "Preset", oneOf(presetNames()),
        "A built-in scene, in metres with Y up. With no files, it is hero. In crowd, the other settings apply to each "
        "head.");
  t.add(&S::files, "scene.files", "", "Files", {Type::Paths}, "A hair mesh or a strand file; repeatable.");
  t.add(&S::heads, "scene.heads", "--head", "Heads", {Type::Paths},
        "A solid mesh; repeatable. Takes the place of a preset's head.");
  t.add(&S::flip, "scene.flip", "--flip", "Flip roots", {Type::Switch}, "Swaps roots and tips.");
  t.add(&S::stride, "scene.stride", "--stride", "Stride", integer(1, 100'000'000),
        "Points a strand, in a file of loose points. By default it is found from the jumps between strands.");
}

void addParts(Table& t) {
  const auto list = [](std::vector<std::string> PartChoices::*member) {
    return [member](auto& settings) -> auto& { return settings.parts.*member; };
  };
  t.group = "Parts";
  t.add(list(&PartChoices::hair), "parts.hair", "--hair", "Hair", {Type::Patterns},
        "The parts that are hair, whatever the guess: a glob on the names of objects, groups and materials; "
        "repeatable.");
  t.add(list(&PartChoices::solid), "parts.solid", "--solid", "Solid", {Type::Patterns},
        "The parts that are drawn as solids; repeatable.");
  t.add(list(&PartChoices::skip), "parts.skip", "--skip", "Skip", {Type::Patterns},
        "The parts that are left out; repeatable.");
  t.add(list(&PartChoices::flip), "parts.flip", "--flip-part", "Flip", {Type::Patterns},
        "The parts whose roots and tips are swapped; repeatable.");
}

void addHair(Table& t) {
  t.group = "Hair";
  t.add(&S::strands, "hair.strands", "--strands", "Strands", integer(1, limits::kStrands),
        "How many strands are grown. Stored strands are thinned to this many, or filled between.");
  t.add(&S::segments, "hair.segments", "--segments", "Segments", integer(1, limits::kSegments),
        "Segments in each grown strand. Stored strands are resampled to this many.");
  t.add(&S::seed, "hair.seed", "--seed", "Seed", integer(0, std::numeric_limits<int>::max()),
        "Chooses the random numbers of growth and styling.");
  t.add(&S::curve, "hair.curve", "--curve", "Curve", curves(),
        "The spline through the control points: hybrid, unless the file names its own.");
  t.add(&S::width, "hair.width", "--width", "Width", positiveLength(),
        "A strand's diameter at the root, and all along it unless a tip width is given.");
  t.add(&S::tipWidth, "hair.tip_width", "--tip-width", "Tip width", length(), "A strand's diameter at the tip.");
}

void addStyle(Table& t) {
  const auto names = styleNames();
  constexpr std::string_view kRamp = "The share of the strand, from the root, over which this reaches full strength.";
  t.group = "Style";
  t.add(&S::style, "style.name", "--style", "Style", oneOf({names.begin(), names.end()}),
        "A named style, which the other style settings adjust. For a file it is none, which gives hair from polygons "
        "only uneven ends.");
  t.add(&S::unitsPerMetre, "style.units_per_metre", "", "Units per metre", positiveLength(),
        "Scales the named style. The guess takes the hair to be half a metre across.");
  t.add(&S::wave, "style.wave", "", "Wave", length(), "How far strands swing from side to side, all in step.");
  t.add(&S::wavePeriod, "style.wave_period", "", "Wave period", positiveLength(), "The length of one wave.");
  t.add(&S::waveRamp, "style.wave_ramp", "", "Wave ramp", share(), kRamp);
  t.add(&S::curl, "style.curl", "", "Curl", length(), "The radius of each clump's helix.");
  t.add(&S::curlPeriod, "style.curl_period", "", "Curl period", positiveLength(), "The length of one turn.");
  t.add(&S::curlRamp, "style.curl_ramp", "", "Curl ramp", share(), kRamp);
  t.add(&S::kink, "style.kink", "", "Kink", length(), "How far each strand zigzags.");
  t.add(&S::kinkPeriod, "style.kink_period", "", "Kink period", positiveLength(), "The length of one zigzag.");
  t.add(&S::kinkRamp, "style.kink_ramp", "", "Kink ramp", share(), kRamp);
  t.add(&S::frizz, "style.frizz", "", "Frizz", length(), "How far each strand wanders from its path.");
  t.add(&S::frizzPeriod, "style.frizz_period", "", "Frizz period", positiveLength(), "The length of one wander.");
  t.add(&S::frizzRamp, "style.frizz_ramp", "", "Frizz ramp", share(), kRamp);
  t.add(&S::clump, "style.clump", "", "Clump", share(), "How far strands close on the middle of their clump.");
  t.add(&S::clumpSize, "style.clump_size", "", "Clump size", positiveLength(), "The width of a clump at the root.");
  t.add(&S::clumpRamp, "style.clump_ramp", "", "Clump ramp", share(), kRamp);
  t.add(&S::flyaways, "style.flyaways", "", "Flyaways", number(0, 0.5), "The share of strands that stray.");
  t.add(&S::flyawayReach, "style.flyaway_reach", "", "Flyaway reach", length(), "How far they stray.");
  t.add(&S::flyawayRamp, "style.flyaway_ramp", "", "Flyaway ramp", share(), kRamp);
  t.add(&S::lengthVariation, "style.length_variation", "", "Length variation", number(0, 0.9),
        "The largest share of its length by which a strand is cut short.");
}

void addMaterial(Table& t) {
  t.group = "Material";
  t.add(&S::melanin, "material.melanin", "--melanin", "Melanin", share(),
        "Pigment, on the scale of Blender's Principled Hair. Replaces the file's colours.");
  t.add(&S::redness, "material.redness", "--redness", "Redness", share(),
        "The share of the pigment that is red. Replaces the file's colours.");
  t.add(&S::colour, "material.colour", "--colour", "Colour", colour(),
        "A plain colour in place of the pigment and the file's colours.");
  t.add(&S::roughness, "material.roughness", "", "Roughness", share(), "Spreads highlights along the strand.");
  t.add(&S::radialRoughness, "material.radial_roughness", "", "Radial roughness", share(),
        "Spreads light round the strand.");
  t.add(&S::tilt, "material.tilt", "", "Cuticle tilt", number(-10, 10), "Shifts the highlights apart, in degrees.");
  t.add(&S::variation, "material.variation", "", "Variation", share(),
        "How much the pigment differs from strand to strand.");
  t.add(&S::tipFade, "material.tip_fade", "", "Tip fade", number(-1, 1), "How much paler the tip is than the root.");
  t.add(&S::headColour, "material.head_colour", "", "Head colour", colour(),
        "The matte colour of solids, in place of their own. Those with none are the grey of albedo 0.3.");
}

void addLight(Table& t) {
  t.group = "Light";
  t.add(&S::light, "light.direction", "--light", "Sun", point(),
        "Replaces the studio lights and their ambient light by one white sun from this direction.");
  t.add(&S::lightStrength, "light.strength", "", "Strength", number(0, 100),
        "Scales the lights. At 1, a white matte surface that faces the sun shows 1.");
  t.add(&S::ambient, "light.ambient", "--ambient", "Ambient", number(0, 100),
        "An even sky all round, under which a white matte surface shows this.");
}

void addCamera(Table& t) {
  t.group = "Camera";
  t.add(&S::eye, "camera.eye", "--eye", "Eye", point(), "Where the camera is. Without it, the camera frames the hair.");
  t.add(&S::target, "camera.target", "--target", "Target", point(), "The point that the camera looks at.");
  t.add(&S::up, "camera.up", "--up", "Up", oneOf({"x", "y", "z", "-x", "-y", "-z"}),
        "The axis that points up. The guess is that hair hangs down from a scalp. Bare caps are combed down by it.");
  t.add(&S::fov, "camera.fov", "--fov", "Field of view", number(0.01, 179), "The vertical angle, in degrees.");
  t.add(&S::azimuth, "camera.azimuth", "", "Azimuth", number(-360, 360),
        "With no eye: degrees round the up axis from the front, which is +Z, or -Y if Z is up.");
  t.add(&S::elevation, "camera.elevation", "", "Elevation", number(-90, 90), "With no eye: degrees above the horizon.");
  t.add(&S::zoom, "camera.zoom", "", "Zoom", number(0.01, 100),
        "With no eye: at 1 the hair just fits the picture, and more comes closer.");
}

void addMotion(Table& t) {
  t.group = "Motion";
  t.add(&S::simulate, "motion.simulate", "", "Simulate", {Type::Switch},
        "Lets the hair swing when there is wind or the head moves.");
  t.add(&S::wind, "motion.wind", "", "Wind", {Type::Vector, -100, 100},
        "The air's velocity, in metres a second. A breeze is 3.");
  t.add(&S::gusts, "motion.gusts", "", "Gusts", share(), "How much the wind varies from place to place and in time.");
  t.add(&S::gravity, "motion.gravity", "", "Gravity", number(0, 100),
        "In metres a second squared, down the up axis. It never makes hair sag from its modelled shape.");
  t.add(&S::stiffness, "motion.stiffness", "", "Stiffness", share(), "How firmly hair keeps its modelled shape.");
  t.add(&S::damping, "motion.damping", "", "Damping", share(), "How soon hair stops swinging.");
  t.add(&S::shake, "motion.shake", "", "Shake", number(0, 180), "Turns the head this many degrees to each side.");
  t.add(&S::shakePeriod, "motion.shake_period", "", "Shake period", number(0.1, 3600),
        "Seconds for one shake, there and back.");
  t.add(&S::turntable, "motion.turntable", "", "Turntable", number(-3600, 3600),
        "Seconds for the camera and lights to go once round the target. Negative is clockwise, and 0 is still.");
  t.add(&S::headKeys, "motion.head_keys", "", "Head keys", keyframes(),
        "Seconds, the head's offset, and optionally its turn in degrees about X, Y and Z; repeatable.");
  t.add(&S::cameraKeys, "motion.camera_keys", "", "Camera keys", keyframes(),
        "Seconds, the eye, and optionally the target; repeatable.");
  t.add(&S::evenSpeed, "motion.even_speed", "", "Even speed", {Type::Switch},
        "Moves the camera along its path at one speed, from the first key's time to the last's.");
  t.add(&S::fps, "motion.fps", "--fps", "Frame rate", number(0.01, 1000), "Frames a second, for render --frames.");
}

void addPicture(Table& t) {
  t.group = "Picture";
  t.add(&S::size, "picture.size", "--size", "Size", {Type::Size, 1, limits::kPictureSide},
        "In pixels. Pictures and benchmarks are 1920x1080 without it.");
  t.add(&S::pipeline, "picture.pipeline", "--pipeline", "Pipeline", oneOf({"compute", "tessellation", "lines"}),
        "How strands are drawn. The baseline, lines, has no splines, smoothing or shadows.");
  t.add(&S::lod, "picture.lod", "--lod", "Level of detail", oneOf({"auto", "off"}),
        "With off, every strand and segment that can be seen is drawn.");
  t.add(&S::culling, "picture.culling", "", "Culling", {Type::Switch}, "Skips hair that cannot be seen.");
  t.add(&S::draft, "picture.draft", "", "Draft", number(0.001, 1), "Draws only this share of the strands, widened.");
  t.add(&S::shading, "picture.shading", "--shading", "Shading", oneOf({"fibre", "kajiya-kay", "curvature"}),
        "How a strand scatters light. With curvature it is unlit: blue where straight, red where it turns sharply.");
  t.add(&S::shadowDetail, "picture.shadow_detail", "", "Shadow detail", number(0.25, 4),
        "Multiplies the resolution of shadows.");
  t.add(&S::tonemap, "picture.tonemap", "--tonemap", "Tone map", oneOf({"filmic", "none"}),
        "How light becomes pixels. With none, it is plain sRGB.");
  t.add(&S::exposure, "picture.exposure", "--exposure", "Exposure", number(-16, 16), "Brightness, in stops.");
  t.add(&S::background, "picture.background", "--background", "Background", {Type::Background, 0, 1},
        "What lies behind the scene. With transparent, coverage is written as straight alpha.");
}

}  // namespace

std::span<const Setting> settingTable() {
  static const std::vector<Setting> rows = [] {
    Table table;
    for (const auto addGroup :
         {addSources, addParts, addHair, addStyle, addMaterial, addLight, addCamera, addMotion, addPicture}) {
      addGroup(table);
    }
    return std::move(table.rows);
  }();
  return rows;
}

}  // namespace ringlet
