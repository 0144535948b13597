#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/project.hpp"
#include "app/recordings.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/json.hpp"
#include "groom/shape.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {
namespace {

// The double that prints as the float does: 0.1, not 0.10000000149011612.
double shortest(float value) { return std::strtod(fmt::format("{}", value).c_str(), nullptr); }

Json toJson(glm::vec3 point) { return {shortest(point.x), shortest(point.y), shortest(point.z)}; }

Json toJson(const Part& part) {
  return {{"name", part.name},           {"role", nameOf(part.role)}, {"reason", part.reason},
          {"triangles", part.triangles}, {"strands", part.strands},   {"flipped", part.flipped}};
}

// Those of a scene also say whose they are.
Json partsOf(const Loaded& loaded) {
  Json parts = Json::array();
  for (const FileParts& file : loaded.files) {
    for (const Part& part : file.parts) {
      parts.push_back(toJson(part));
      parts.back()["file"] = file.file;
      if (file.groom) parts.back()["groom"] = *file.groom;
    }
  }
  return parts;
}

void addFacts(Json& facts, const Groom& groom) {
  const Strands& paths = pathsOf(*groom.shape);
  if (groom.shape->grown()) {
    facts["bundles"] = groom.shape->patches.size();
    facts["guides"] = paths.size();
    facts["root_rule"] = groom.origin->rootRule;
    return;
  }
  facts["strands"] = paths.size();
  facts["points"] = paths.points.size();
  facts["segments"] = totalSegments(paths);
  facts["closed_strands"] = std::count(paths.closed.begin(), paths.closed.end(), true);
  facts["has_widths"] = !paths.widths().empty();
  facts["has_colours"] = !paths.colours().empty();
}

Json contentsOf(const Reading& reading) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(reading.scene);
  const bool hasHairMesh = std::ranges::any_of(grooms, [](const Groom& groom) { return groom.shape->grown(); });
  Json facts = {{"format", reading.format}, {"kind", hasHairMesh ? "hair-mesh" : grooms.empty() ? "mesh" : "strands"}};
  for (const Groom& groom : grooms) addFacts(facts, groom);
  size_t triangles = 0;
  for (const Solid& solid : placed<Solid>(reading.scene)) triangles += solid.mesh->triangles.size();
  if (triangles > 0) facts["head_triangles"] = triangles;
  if (!grooms.empty()) {
    const Origin& origin = *grooms.front().origin;
    if (!origin.basis.empty()) facts["basis"] = origin.basis;
    if (origin.width) facts["width"] = shortest(*origin.width);
  }
  if (!grooms.empty() && grooms.front().origin->metresPerUnit) {
    facts["metres_per_unit"] = shortest(grooms.front().origin->metresPerUnit.value_or(1));
  }
  facts["parts"] = Json::array();
  for (const Part& part : reading.parts) facts["parts"].push_back(toJson(part));
  return facts;
}

void addClips(Json& facts, const Loaded& loaded, const Settings& settings) {
  facts["duration"] = durationOf(loaded, settings).value_or(0);
  facts["clips"] = Json::array();
  for (const Recording& recording : loaded.recordings) {
    for (const Clip& clip : recording.timeline->clips())
      facts["clips"].push_back({{"name", clip.name}, {"duration", clip.duration}});
  }
}

// Round every point of the hair, or else round the solids.
Box boundsOfPoints(const Scene& scene) {
  Box bounds;
  for (const Placed<Groom>& groom : placed<Groom>(scene)) bounds.add(groom.shape->bounds);
  if (!bounds.empty()) return bounds;
  for (const Solid& solid : placed<Solid>(scene)) bounds.add(boundsOf(solid.mesh->positions));
  return bounds;
}

// What the other commands will use for the settings that neither the file nor the user gives.
Json guessesFor(const Loaded& loaded, const Settings& settings) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(loaded.scene);
  if (grooms.empty()) return Json::object();
  const Settings effective = effectiveSettings(makeProject(settings, loaded));
  Json guesses = Json::object();
  const auto add = [&](const char* name, std::string_view key) {
    const Setting& setting = findSetting(key);
    if (setting.get(settings)) return;
    const double value = getNumbers(setting, effective).x;
    guesses[name] = setting.type == Setting::Type::Integer ? Json(std::llround(value)) : Json(value);
  };
  if (grooms.front().shape->grown()) {
    add("strands", "hair.strands");
    add("segments", "hair.segments");
  }
  if (!grooms.front().origin->width) add("width", "hair.width");
  add("units_per_metre", "style.units_per_metre");
  if (!settings.eye) guesses["eye"] = toJson(*effective.eye);
  if (!settings.target) guesses["target"] = toJson(*effective.target);
  return guesses;
}

Json describe(const std::string& file, Settings settings) {
  settings.controlPoints = true;  // the counts are the file's own
  Reading reading = readScene(file, readOptionsOf(settings, loadProgress()));
  Json facts = {{"file", file}};
  facts.update(contentsOf(reading));
  const bool upStated = reading.up.has_value() || settings.up.has_value();
  const Box bounds = boundsOfPoints(reading.scene);

  const Loaded loaded = load(std::move(reading), file);
  facts["bounds"] = {{"min", toJson(bounds.low)}, {"max", toJson(bounds.high)}};
  facts["up"] = nameOf(settings.up.value_or(loaded.up));
  addClips(facts, loaded, settings);
  facts["guessed"] = guessesFor(loaded, settings);
  if (!upStated) facts["guessed"]["up"] = nameOf(loaded.up);
  facts["warnings"] = loaded.warnings;
  return facts;
}

Json describeScene(const std::string& file, const Settings& settings) {
  const Loaded loaded = load(settings, loadProgress());
  const Scene scene = makeProject(settings, loaded).still.scene;
  const Box bounds = hairBounds(scene);
  Json facts = {{"file", file},
                {"format", "toml"},
                {"kind", "scene"},
                {"grooms", placed<Groom>(scene).size()},
                {"heads", placed<Solid>(scene).size()},
                {"lights", placed<Light>(scene).size()},
                {"strands", strandCount(scene)},
                {"segments", segmentCount(scene)},
                {"bounds", {{"min", toJson(bounds.low)}, {"max", toJson(bounds.high)}}},
                {"up", nameOf(settings.up.value_or(loaded.up))},
                {"parts", partsOf(loaded)},
                {"warnings", loaded.warnings}};
  addClips(facts, loaded, settings);
  return facts;
}

std::string spaced(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

std::string inWords(const Json& value) {
  if (value.is_string()) return printable(value.get<std::string>());
  if (value.is_boolean()) return value.get<bool>() ? "yes" : "no";
  if (value.is_number_float()) return fmt::format("{:.6g}", value.get<double>());
  if (!value.is_structured()) return value.dump();
  std::string words;
  for (const auto& item : value.items()) {
    if (!words.empty()) words += value.is_object() ? "; " : ",";
    words += (value.is_object() ? spaced(item.key()) + ' ' : "") + inWords(item.value());
  }
  return words;
}

void printClips(const Json& clips) {
  if (!clips.empty()) fmt::print("\n{:<6}{:>10}  {}\n", "clip", "seconds", "name");
  for (size_t i = 0; i < clips.size(); ++i) {
    fmt::print("{:<6}{:>10.3f}  {}\n", i, clips[i]["duration"].get<double>(), inWords(clips[i]["name"]));
  }
}

// The name comes last, since the columns that it takes up in a terminal depend on its script.
void printParts(const Json& parts) {
  const auto printRow = [](const auto&... cells) { fmt::print("{:<16}{:>9}{:>9}  {:<{}}  {}\n", cells...); };
  size_t reasonWidth = std::string_view("reason").size();
  for (const Json& part : parts) reasonWidth = std::max(reasonWidth, inWords(part["reason"]).size());
  std::string file;
  for (const Json& part : parts) {
    const std::string owner = part.contains("file") ? " of " + inWords(part["file"]) : "";
    if (std::exchange(file, owner) != owner || &part == &parts.front()) {
      fmt::print("\n");
      printRow("role", "triangles", "strands", "reason", reasonWidth, "part" + owner);
    }
    printRow(inWords(part["role"]) + (part["flipped"].get<bool>() ? ", flipped" : ""), inWords(part["triangles"]),
             inWords(part["strands"]), inWords(part["reason"]), reasonWidth, inWords(part["name"]));
  }
}

}  // namespace

void info(const Settings& settings, const InfoOptions& options) {
  const bool isScene = !options.sceneFile.empty();
  if (!isScene && settings.files.size() != 1) throw UsageError("info takes one FILE");
  const Json facts = isScene ? describeScene(options.sceneFile, settings) : describe(settings.files.front(), settings);
  if (options.json) {
    fmt::print("{}", textOf(facts));
    return;
  }
  for (const auto& item : facts.items()) {
    const bool isListed = item.key() == "warnings" || item.key() == "parts" || item.key() == "clips";
    if (isListed || (item.key() == "duration" && facts["clips"].empty())) continue;
    fmt::print("{:<16}{}\n", spaced(item.key()), inWords(item.value()));
  }
  printClips(facts["clips"]);
  printParts(facts["parts"]);
  warn(facts["warnings"].get<std::vector<std::string>>());
}

}  // namespace ringlet::cli
