// The one table of settings. It gives the flags, the keys of scene files, the viewer's panel and docs/settings.md.
// A setting for a field of a Groom, Framing, Motion or View is one row here, and nothing else.

#include <limits>

#include "app/build/framing.hpp"
#include "app/build/presets.hpp"
#include "app/settings/table_builder.hpp"
#include "core/limits.hpp"

// The accessor for a field, such as FIELD(Groom, style.curl.period).
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a member
#define FIELD(Owner, path)      \
  +[](Owner & owner) -> auto& { \
    return owner.path;          \
  }
// NOLINTEND(bugprone-macro-parentheses)

namespace ringlet {
namespace table {
namespace {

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

using S = Settings;

void addSources(Builder& t) {
  t.group = "Sources";
  t.add(&S::preset, "scene.preset", "--preset", "Preset", oneOf(presetNames()), Stale::Files,
        "A built-in scene, in metres with Y up. With no files, it is hero. In crowd, the other settings apply to each "
        "head.");
  t.add(&S::files, "scene.files", "", "Files", {Type::Paths}, Stale::Files,
        "A hair mesh, a character or a strand file; repeatable.");
  t.add(&S::heads, "scene.heads", "--head", "Heads", {Type::Paths}, Stale::Files,
        "A solid mesh; repeatable. Takes the place of a preset's head.");
  t.add(&S::flip, "scene.flip", "--flip", "Flip roots", {Type::Switch}, Stale::Files, "Swaps roots and tips.");
  t.add(&S::stride, "scene.stride", "--stride", "Stride", integer(1, 100'000'000), Stale::Files,
        "Points a strand, in a file of loose points. By default it is found from the jumps between strands.");
  t.add(&S::controlPoints, "scene.control_points", "", "Control points", {Type::Switch}, Stale::Files,
        "Keeps the control points of Alembic's NURBS and Bezier curves, in place of points on the curves themselves.");
}

void addParts(Builder& t) {
  const auto list = [](std::vector<std::string> PartChoices::*member) {
    return [member](auto& settings) -> auto& { return settings.parts.*member; };
  };
  t.group = "Parts";
  t.add(
      list(&PartChoices::hair), "parts.hair", "--hair", "Hair", {Type::Patterns}, Stale::Files,
      "The parts that are hair, whatever the guess: a glob on the names of objects, groups and materials; repeatable.");
  t.add(list(&PartChoices::solid), "parts.solid", "--solid", "Solid", {Type::Patterns}, Stale::Files,
        "The parts that are drawn as solids; repeatable.");
  t.add(list(&PartChoices::skip), "parts.skip", "--skip", "Skip", {Type::Patterns}, Stale::Files,
        "The parts that are left out; repeatable.");
  t.add(list(&PartChoices::flip), "parts.flip", "--flip-part", "Flip", {Type::Patterns}, Stale::Files,
        "The parts whose roots and tips are swapped; repeatable.");
}

void addHair(Builder& t) {
  t.group = "Hair";
  t.add(&S::strands, "hair.strands", "--strands", "Strands", integer(1, limits::kStrands), Stale::Shapes,
        "How many strands are grown. Stored strands are thinned to this many, or filled between.");
  t.add(&S::segments, "hair.segments", "--segments", "Segments", integer(1, limits::kSegments), Stale::Shapes,
        "Segments in each grown strand. Stored strands are resampled to this many.");
  t.add(&S::seed, "hair.seed", "--seed", "Seed", integer(0, std::numeric_limits<int>::max()), Stale::Look,
        "Chooses the random numbers of growth and styling.");
  t.add(&S::curve, "hair.curve", "--curve", "Curve", curves(), Stale::Shapes,
        "The spline through the control points: hybrid, unless the file names its own.");
  t.add(&S::width, "hair.width", "--width", "Width", positiveLength(), Stale::Look,
        "A strand's diameter at the root, and all along it unless a tip width is given.");
  t.add(&S::tipWidth, "hair.tip_width", "--tip-width", "Tip width", length(), Stale::Look,
        "A strand's diameter at the tip.");
  t.add(
      &S::shadowGroup, "hair.shadow_group", "", "Shadow group", integer(0, 9999), Stale::Look,
      "Grooms with the same number shadow each other, heads included. Without it, those do that are near each other.");
}

void addStyle(Builder& t) {
  const auto names = styleNames();
  constexpr std::string_view kRamp = "The share of the strand, from the root, over which this reaches full strength.";
  t.group = "Style";
  t.add(&S::style, "style.name", "--style", "Style", oneOf({names.begin(), names.end()}), Stale::Look,
        "A named style, which the other style settings adjust. For a file it is none, which gives hair from polygons "
        "only uneven ends.");
  t.add(&S::unitsPerMetre, "style.units_per_metre", "", "Units per metre", positiveLength(), Stale::Simulation,
        "Scales the named style. The guess takes the hair to be half a metre across.");
  t.add(FIELD(Groom, style.wave.amplitude), "style.wave", "", "Wave", length(), Stale::Look,
        "How far strands swing from side to side, all in step.");
  t.add(FIELD(Groom, style.wave.period), "style.wave_period", "", "Wave period", positiveLength(), Stale::Look,
        "The length of one wave.");
  t.add(FIELD(Groom, style.wave.ramp), "style.wave_ramp", "", "Wave ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.curl.amplitude), "style.curl", "", "Curl", length(), Stale::Look,
        "The radius of each clump's helix.");
  t.add(FIELD(Groom, style.curl.period), "style.curl_period", "", "Curl period", positiveLength(), Stale::Look,
        "The length of one turn.");
  t.add(FIELD(Groom, style.curl.ramp), "style.curl_ramp", "", "Curl ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.kink.amplitude), "style.kink", "", "Kink", length(), Stale::Look,
        "How far each strand zigzags.");
  t.add(FIELD(Groom, style.kink.period), "style.kink_period", "", "Kink period", positiveLength(), Stale::Look,
        "The length of one zigzag.");
  t.add(FIELD(Groom, style.kink.ramp), "style.kink_ramp", "", "Kink ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.frizz.amplitude), "style.frizz", "", "Frizz", length(), Stale::Look,
        "How far each strand wanders from its path.");
  t.add(FIELD(Groom, style.frizz.period), "style.frizz_period", "", "Frizz period", positiveLength(), Stale::Look,
        "The length of one wander.");
  t.add(FIELD(Groom, style.frizz.ramp), "style.frizz_ramp", "", "Frizz ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.clump), "style.clump", "", "Clump", share(), Stale::Look,
        "How far strands close on the middle of their clump.");
  t.add(FIELD(Groom, style.clumpSize), "style.clump_size", "", "Clump size", positiveLength(), Stale::Look,
        "The width of a clump at the root.");
  t.add(FIELD(Groom, style.clumpRamp), "style.clump_ramp", "", "Clump ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.flyaways), "style.flyaways", "", "Flyaways", number(0, 0.5), Stale::Look,
        "The share of strands that stray.");
  t.add(FIELD(Groom, style.flyawayReach), "style.flyaway_reach", "", "Flyaway reach", length(), Stale::Look,
        "How far they stray.");
  t.add(FIELD(Groom, style.flyawayRamp), "style.flyaway_ramp", "", "Flyaway ramp", share(), Stale::Look, kRamp);
  t.add(FIELD(Groom, style.lengthVariation), "style.length_variation", "", "Length variation", number(0, 0.9),
        Stale::Look, "The largest share of its length by which a strand is cut short.");
}

void addMaterial(Builder& t) {
  t.group = "Material";
  t.add(&S::melanin, "material.melanin", "--melanin", "Melanin", share(), Stale::Look,
        "Pigment, on the scale of Blender's Principled Hair. Replaces the file's colours.");
  t.add(&S::redness, "material.redness", "--redness", "Redness", share(), Stale::Look,
        "The share of the pigment that is red. Replaces the file's colours.");
  t.add(&S::colour, "material.colour", "--colour", "Colour", colour(), Stale::Look,
        "What the hair looks like, in place of the pigment and the file's colours.");
  t.add(FIELD(Groom, fibre.roughness), "material.roughness", "", "Roughness", share(), Stale::Look,
        "Spreads highlights along the strand.");
  t.add(FIELD(Groom, fibre.radialRoughness), "material.radial_roughness", "", "Radial roughness", share(), Stale::Look,
        "Spreads light round the strand.");
  t.add(FIELD(Groom, fibre.tilt), "material.tilt", "", "Cuticle tilt", number(-10, 10), Stale::Look,
        "Shifts the highlights apart, in degrees.");
  t.add(FIELD(Groom, fibre.variation), "material.variation", "", "Variation", share(), Stale::Look,
        "How much the pigment differs from strand to strand.");
  t.add(FIELD(Groom, fibre.tipFade), "material.tip_fade", "", "Tip fade", number(-1, 1), Stale::Look,
        "How much paler the tip is than the root.");
  t.add(FIELD(Groom, fibre.grey), "material.grey", "", "Grey hairs", share(), Stale::Look,
        "The share of the strands that have no pigment.");
  t.add(FIELD(Groom, fibre.dye), "material.dye", "", "Dye", colour(), Stale::Look,
        "The colour that strands change to, towards the tip.");
  t.add(FIELD(Groom, fibre.dyeStart), "material.dye_start", "", "Dye start", share(), Stale::Look,
        "Where that change is half done, from 0 at the root to 1 at the tip.");
  t.add(&S::headColour, "material.head_colour", "", "Head colour", colour(), Stale::Look,
        "The matte colour of solids, in place of their own. Those with none are the grey of albedo 0.3.");
}

void addLight(Builder& t) {
  t.group = "Light";
  t.add(&S::light, "light.direction", "--light", "Sun", point(), Stale::Look,
        "Replaces the studio lights and their ambient light by one white sun from this direction.");
  t.add(&S::lightStrength, "light.strength", "", "Strength", number(0, 100), Stale::Look,
        "Scales the lights, but no sky. At 1, a white matte surface that faces the sun shows 1.");
  t.add(&S::ambient, "light.ambient", "--ambient", "Ambient", number(0, 100), Stale::Camera,
        "An even sky all round, under which a white matte surface shows this.");
  t.add(&S::environment, "light.environment", "--environment", "Environment", {Type::Path, 0, 0, skyNames()},
        Stale::Files, "Replaces the studio lights by a built-in sky, or by a latitude-longitude .exr or .hdr file.");
  t.add(&S::environmentRotation, "light.environment_rotation", "", "Sky rotation", number(-360, 360), Stale::Camera,
        "Turns the environment round the up axis, in degrees, as camera.azimuth turns the camera.");
  t.add(&S::environmentStrength, "light.environment_strength", "", "Sky strength", number(0, 1000), Stale::Camera,
        "Scales the environment.");
  t.add(&S::showEnvironment, "light.show_environment", "", "Show sky", {Type::Switch}, Stale::Camera,
        "Shows the environment in place of the background, unless that is transparent.");
}

void addCamera(Builder& t) {
  t.group = "Camera";
  t.add(&S::eye, "camera.eye", "--eye", "Eye", point(), Stale::Camera,
        "Where the camera is. Without it, the camera frames the hair.");
  t.add(&S::target, "camera.target", "--target", "Target", point(), Stale::Camera,
        "The point that the camera looks at.");
  t.add(&S::up, "camera.up", "--up", "Up", oneOf({"x", "y", "z", "-x", "-y", "-z"}), Stale::Files,
        "The axis that points up. The guess is that hair hangs down from a scalp. Bare caps are combed down by it.");
  t.add(FIELD(Framing, fov), "camera.fov", "--fov", "Field of view", number(0.01, 179), Stale::Camera,
        "The vertical angle, in degrees.");
  t.add(FIELD(Framing, azimuth), "camera.azimuth", "", "Azimuth", number(-360, 360), Stale::Camera,
        "With no eye: degrees round the up axis from the front, which is +Z, or -Y if Z is up.");
  t.add(FIELD(Framing, elevation), "camera.elevation", "", "Elevation", number(-90, 90), Stale::Camera,
        "With no eye: degrees above the horizon.");
  t.add(FIELD(Framing, zoom), "camera.zoom", "", "Zoom", number(0.01, 100), Stale::Camera,
        "With no eye: at 1 the hair just fits the picture, and more comes closer.");
}

void addMotion(Builder& t) {
  t.group = "Motion";
  t.add(&S::clip, "motion.clip", "--clip", "Clip", {Type::Name, 0, 0, {kNoClip}}, Stale::Simulation,
        "Which of a file's animations plays: a name, a number from 0, or none. The default is the first that has a "
        "length.");
  t.add(FIELD(Motion, follow), "motion.follow", "", "Follow", {Type::Switch}, Stale::Camera,
        "Moves the camera along with the hair of an animated file. Otherwise it frames all of the motion.");
  t.add(FIELD(Motion, simulate), "motion.simulate", "", "Simulate", {Type::Switch}, Stale::Simulation,
        "Lets the hair swing when there is wind, or when the head or an animated file moves it.");
  t.add(&S::wind, "motion.wind", "", "Wind", {Type::Vector, -100, 100}, Stale::Simulation,
        "The air's velocity, in metres a second. A breeze is 3.");
  t.add(FIELD(Motion, gusts), "motion.gusts", "", "Gusts", share(), Stale::Simulation,
        "How much the wind varies from place to place and in time.");
  t.add(FIELD(Motion, gravity), "motion.gravity", "", "Gravity", number(0, 100), Stale::Simulation,
        "In metres a second squared, down the up axis. It never makes hair sag from its modelled shape.");
  t.add(FIELD(Motion, stiffness), "motion.stiffness", "", "Stiffness", share(), Stale::Simulation,
        "How firmly hair keeps its modelled shape.");
  t.add(FIELD(Motion, damping), "motion.damping", "", "Damping", share(), Stale::Simulation,
        "How soon hair stops swinging.");
  t.add(&S::swingLimit, "motion.swing_limit", "", "Swing limit", number(0, 180), Stale::Simulation,
        "The most that hair swings from its pose, in degrees. It is 20 while a character's clip plays, and otherwise "
        "180.");
  t.add(FIELD(Motion, shake), "motion.shake", "", "Shake", number(0, 180), Stale::Simulation,
        "Turns the head this many degrees to each side.");
  t.add(FIELD(Motion, shakePeriod), "motion.shake_period", "", "Shake period", number(0.1, 3600), Stale::Simulation,
        "Seconds for one shake, there and back.");
  t.add(FIELD(Motion, turntable), "motion.turntable", "", "Turntable", number(-3600, 3600), Stale::Camera,
        "Seconds for the camera and lights to go once round the target. Negative is clockwise, and 0 is still.");
  t.add(&S::headKeys, "motion.head_keys", "", "Head keys", keyframes(), Stale::Simulation,
        "Seconds, the head's offset, and optionally its turn in degrees about X, Y and Z; repeatable.");
  t.add(&S::cameraKeys, "motion.camera_keys", "", "Camera keys", keyframes(), Stale::Camera,
        "Seconds, the eye, and optionally the target; repeatable.");
  t.add(FIELD(Motion, evenSpeed), "motion.even_speed", "", "Even speed", {Type::Switch}, Stale::Camera,
        "Moves the camera along its path at one speed, from the first key's time to the last's.");
  t.add(FIELD(Motion, fps), "motion.fps", "--fps", "Frame rate", number(0.01, 1000), Stale::Picture,
        "Frames a second, for --frames.");
}

void addPicture(Builder& t) {
  t.group = "Picture";
  t.add(&S::size, "picture.size", "--size", "Size", {Type::Size, 1, limits::kPictureSide}, Stale::Camera,
        "In pixels. Pictures and benchmarks are 1920x1080 without it.");
  t.add(FIELD(View, pipeline), "picture.pipeline", "--pipeline", "Pipeline",
        oneOf({"compute", "tessellation", "lines"}), Stale::Picture,
        "How strands are drawn. The baseline, lines, has no splines, smoothing or shadows.");
  t.add(FIELD(View, lod), "picture.lod", "--lod", "Level of detail", oneOf({"auto", "off"}), Stale::Picture,
        "With off, every strand and segment that can be seen is drawn.");
  t.add(FIELD(View, culling), "picture.culling", "", "Culling", {Type::Switch}, Stale::Picture,
        "Skips hair that cannot be seen.");
  t.add(FIELD(View, temporal), "picture.temporal", "", "Temporal antialiasing", {Type::Switch}, Stale::Picture,
        "Blends each real-time frame with those before it. It is on by default, except in ringlet::Hair.");
  t.add(FIELD(View, draft), "picture.draft", "", "Draft", number(0.001, 1), Stale::Picture,
        "Draws only this share of the strands, widened.");
  t.add(FIELD(View, shading), "picture.shading", "--shading", "Shading", oneOf({"fibre", "kajiya-kay", "curvature"}),
        Stale::Picture,
        "How a strand scatters light. With curvature it is unlit: blue where straight, red where it turns sharply.");
  t.add(FIELD(View, shadowDetail), "picture.shadow_detail", "", "Shadow detail", number(0.25, 4), Stale::Picture,
        "Multiplies the resolution of shadows.");
  t.add(FIELD(View, tonemap), "picture.tonemap", "--tonemap", "Tone map", oneOf({"filmic", "none", "agx", "neutral"}),
        Stale::Picture,
        "How light becomes pixels: filmic is a soft clip for each channel, none a hard one, agx is AgX, and neutral is "
        "Khronos PBR Neutral.");
  t.add(FIELD(View, exposure), "picture.exposure", "--exposure", "Exposure", number(-16, 16), Stale::Picture,
        "Brightness, in stops.");
  t.add(FIELD(View, background), "picture.background", "--background", "Background", {Type::Background, 0, 1},
        Stale::Picture, "What lies behind the scene. With transparent, coverage is written as straight alpha.");
}

std::vector<Setting> allRows() {
  Builder builder;
  for (const auto addGroup :
       {addSources, addParts, addHair, addStyle, addMaterial, addLight, addCamera, addMotion, addPicture}) {
    addGroup(builder);
  }
  return std::move(builder.rows);
}

}  // namespace
}  // namespace table

std::span<const Setting> settingTable() {
  static const std::vector<Setting> rows = table::allRows();
  return rows;
}

}  // namespace ringlet

#undef FIELD
