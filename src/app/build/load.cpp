#include "app/build/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>

#include "app/build/guess.hpp"
#include "app/build/presets.hpp"
#include "app/build/vet.hpp"
#include "app/text.hpp"
#include "io/read.hpp"
#include "ringlet/error.hpp"

namespace ringlet {
namespace {

void appendTo(std::vector<std::string>& all, const std::vector<std::string>& more) {
  all.insert(all.end(), more.begin(), more.end());
}

void addReading(Loaded& loaded, Reading reading, const std::string& name) {
  appendTo(loaded.warnings, reading.warnings);
  for (Node& node : reading.scene.nodes) {
    if (auto* groom = std::get_if<Groom>(&node.content)) appendTo(loaded.warnings, dropDoubtfulClaims(*groom));
  }
  if (loaded.scene.nodes.empty()) loaded.facesBack = reading.front && reading.front->z < 0;
  const NodeId root = loaded.scene.add({name}, reading.scene);
  if (reading.timeline) loaded.recordings.push_back({root + 1, reading.timeline});
}

// The user's heads, as nodes.
Scene headsOf(const Settings& settings, const ReadOptions& options) {
  Scene scene;
  for (size_t i = 0; i < options.heads.size(); ++i) scene.add({settings.heads[i], Solid{options.heads[i]}});
  return scene;
}

void addHeads(Scene& scene, const Scene& heads) {
  if (!heads.nodes.empty()) scene.add({"heads"}, heads);
}

Axis nearestAxis(glm::vec3 direction) {
  Axis nearest = Axis::Y;
  for (const Axis axis : {Axis::X, Axis::Z, Axis::MinusX, Axis::MinusY, Axis::MinusZ}) {
    if (glm::dot(direction, directionOf(axis)) > glm::dot(direction, directionOf(nearest))) nearest = axis;
  }
  return nearest;
}

Axis upAxis(const Scene& scene, std::optional<glm::vec3> stated) {
  return stated ? nearestAxis(*stated) : guessUp(placed<Groom>(scene));
}

// Reads each asset once. The user's heads take the place of the preset's.
Loaded loadPreset(const Settings& settings, const Scene& usersHeads) {
  const Preset& preset = findPreset(settings.preset.value_or(std::string(presetNames().front())));
  Loaded loaded{.preset = std::string(preset.name)};
  if (settings.parts != PartChoices{}) {
    loaded.warnings.push_back(
        fmt::format("the preset {} has no parts, so patterns for parts are ignored", preset.name));
  }
  std::map<std::string_view, Scene> assets;
  const auto dressedHead = [&](std::string_view hair, std::string_view head) {
    if (!assets.contains(hair)) assets[hair] = readHairAsset(hair, settings.flip);
    if (!assets.contains(head)) assets[head] = usersHeads.nodes.empty() ? readHeadAsset(head) : usersHeads;
    Scene scene = assets[hair];
    addHeads(scene, assets[head]);
    return scene;
  };
  if (!preset.members) {
    loaded.scene = dressedHead(preset.hair, preset.head);
    return loaded;
  }
  for (Member& member : preset.members()) {
    const Node seat{.name = fmt::format("member {}", loaded.scopes.size()), .parentFromNode = member.worldFromMember};
    const NodeId node = loaded.scene.add(seat, dressedHead(member.hair, member.head));
    loaded.scopes[node] = {.member = std::move(member.settings), .preset = loaded.preset};
  }
  return loaded;
}

// The faces of a PLY file grow no hair, but a second part there is strands, which were skipped.
bool hairCanBeChosen(const Reading& reading) { return reading.format != "ply" || reading.parts.size() > 1; }

[[noreturn]] void refuseHairless(const std::string& file, const Reading& reading) {
  const std::string_view byPart =
      hairCanBeChosen(reading) ? "; to grow hair from the parts that 'ringlet info' lists, give --hair PATTERN" : "";
  // If it was meant as hair, the warning says why it is none.
  const std::string why = reading.warnings.empty() ? "" : fmt::format(" ({})", printable(reading.warnings.front()));
  throw Error(fmt::format("{0}: this is a mesh with no hair in it; to use it as a head, give --head {0}{1}{2}", file,
                          byPart, why));
}

struct Loading {
  ReadProgress progress;
  Hairless hairless = Hairless::Refused;
  FileReader read = readScene;
};

Loaded loadWith(const Settings& settings, const Loading& loading);

Loaded loadFiles(const Settings& settings, const ReadOptions& options, const Loading& loading) {
  if (settings.preset) throw UsageError("give either files or --preset, not both");
  Loaded loaded;
  std::optional<glm::vec3> up;
  for (const std::string& file : settings.files) {
    Reading reading = loading.read(file, options);
    const bool hasHair = !placed<Groom>(reading.scene).empty();
    if (!hasHair && (loading.hairless == Hairless::Refused || !hairCanBeChosen(reading))) refuseHairless(file, reading);
    loaded.files.push_back({file, reading.parts, hasHair});
    if (!up) up = reading.up;
    addReading(loaded, std::move(reading), file);
  }
  loaded.up = upAxis(loaded.scene, up);
  addHeads(loaded.scene, headsOf(settings, options));
  return loaded;
}

glm::mat4 placementOf(const PlacedGroom& groom) {
  glm::mat4 matrix = glm::translate(glm::mat4(1), groom.position);
  for (const Axis axis : {Axis::Z, Axis::Y, Axis::X}) {
    matrix = glm::rotate(matrix, glm::radians(groom.rotation[static_cast<int>(axis)]), directionOf(axis));
  }
  return glm::scale(matrix, glm::vec3(groom.scale));
}

// `index` is that in Settings::grooms, if it is from there.
void place(Loaded& whole, const Loaded& part, const glm::mat4& placement, std::optional<size_t> index) {
  const std::string name = index ? fmt::format("groom {}", *index) : "scene";
  const NodeId root = whole.scene.add({.name = name, .parentFromNode = placement}, part.scene);
  whole.scopes[root] = {.groom = index, .preset = part.preset};
  for (const auto& [node, scope] : part.scopes) whole.scopes[root + 1 + node] = {index, scope.member, scope.preset};
  for (const auto& [first, timeline] : part.recordings) whole.recordings.push_back({root + 1 + first, timeline});
  for (const FileParts& file : part.files) whole.files.emplace_back(file).groom = index;
}

// Those of a groom's settings that say what is read, with what it inherits from the scene's.
Settings whatIsRead(const Settings& own, const Settings& scene) {
  return {.preset = own.preset,
          .files = own.files,
          .heads = own.heads,
          .flip = own.flip || scene.flip,
          .stride = own.stride ? own.stride : scene.stride,
          .controlPoints = own.controlPoints || scene.controlPoints,
          .parts = own.files.empty() ? own.parts : combined(scene.parts, own.parts)};
}

// The scene's own files or preset are one more groom, which stays where it is.
Loaded loadGrooms(const Settings& settings, const Loading& loading) {
  Loaded whole;
  std::vector<std::pair<Settings, Loaded>> known;  // grooms that name the same files share their geometry
  const auto add = [&](const PlacedGroom& groom, std::optional<size_t> index) {
    const Settings wanted = whatIsRead(groom.settings, settings);
    auto read = std::ranges::find(known, wanted, &std::pair<Settings, Loaded>::first);
    if (read == known.end()) {
      read = known.emplace(read, wanted, loadWith(wanted, loading));
      appendTo(whole.warnings, read->second.warnings);
      if (known.size() == 1) whole.up = nearestAxis(glm::mat3(placementOf(groom)) * directionOf(read->second.up));
    }
    place(whole, read->second, placementOf(groom), index);
  };

  const bool hasOwnHair = settings.preset || !settings.files.empty();
  if (hasOwnHair) add({{.preset = settings.preset, .files = settings.files, .heads = settings.heads}}, std::nullopt);
  for (size_t i = 0; i < settings.grooms.size(); ++i) add(settings.grooms[i], i);
  if (!hasOwnHair) addHeads(whole.scene, headsOf(settings, readOptionsOf(settings)));
  return whole;
}

Loaded loadHair(const Settings& settings, const Loading& loading) {
  if (!settings.grooms.empty()) return loadGrooms(settings, loading);
  const ReadOptions options = readOptionsOf(settings, loading.progress);
  return settings.files.empty() ? loadPreset(settings, headsOf(settings, options))
                                : loadFiles(settings, options, loading);
}

std::shared_ptr<const Sky> loadSky(const std::string& name) {
  if (std::ranges::count(skyNames(), name) > 0) return makeSky(readSkyAsset(name));
  if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(name)) {
    throw Error(
        fmt::format("{}: there is no such file, and no built-in sky of that name; try {}", name, listOf(skyNames())));
  }
  return makeSky(readSkyMap(name));
}

Loaded loadWith(const Settings& settings, const Loading& loading) {
  const std::shared_ptr<const Sky> sky = settings.environment ? loadSky(*settings.environment) : nullptr;
  Loaded loaded = loadHair(settings, loading);
  loaded.scene.environment.sky = sky;
  if (const size_t damaged = sky ? damagedTexels(*sky) : 0; damaged > 0) {
    loaded.warnings.push_back(fmt::format("{}: replaced {} whose light is not finite, or absurdly bright",
                                          settings.environment.value_or(""), counted(damaged, "texel")));
  }
  return loaded;
}

}  // namespace

const Scope* scopeOf(const Loaded& loaded, NodeId node) {
  for (std::optional<NodeId> id = node; id; id = loaded.scene.nodes[*id].parent) {
    if (const auto found = loaded.scopes.find(*id); found != loaded.scopes.end()) return &found->second;
  }
  return nullptr;
}

std::vector<Placed<Groom>> distinctGrooms(const Loaded& loaded) {
  std::vector<Placed<Groom>> distinct;
  for (const Placed<Groom>& groom : placed<Groom>(loaded.scene)) {
    if (std::ranges::count(distinct, groom.shape, &Groom::shape) == 0) distinct.push_back(groom);
  }
  return distinct;
}

ReadOptions readOptionsOf(const Settings& settings, const ReadProgress& progress) {
  ReadOptions options{.flip = settings.flip,
                      .stride = static_cast<uint32_t>(settings.stride.value_or(0)),
                      .parts = settings.parts,
                      .up = settings.up ? std::optional(directionOf(*settings.up)) : std::nullopt,
                      .progress = progress,
                      .sampleCurves = !settings.controlPoints};
  for (const std::string& file : settings.heads) options.heads.push_back(std::make_shared<Mesh>(io::readMesh(file)));
  return options;
}

Loaded load(const Settings& settings, const ReadProgress& progress, Hairless hairless) {
  return loadWith(settings, {progress, hairless});
}

Loaded loadThrough(const FileReader& read, const Settings& settings) { return loadWith(settings, {.read = read}); }

Loaded load(Reading reading, const std::string& name) {
  Loaded loaded;
  const std::optional<glm::vec3> up = reading.up;
  addReading(loaded, std::move(reading), name);
  loaded.up = upAxis(loaded.scene, up);
  return loaded;
}

}  // namespace ringlet
