#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "app/build/build.hpp"
#include "app/build/guess.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/json.hpp"
#include "io/read.hpp"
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
Json partsOf(const Sources& sources) {
  Json parts = Json::array();
  for (const FileParts& file : sources.files) {
    for (const Part& part : file.parts) {
      parts.push_back(toJson(part));
      parts.back()["file"] = file.file;
      if (file.groom) parts.back()["groom"] = *file.groom;
    }
  }
  return parts;
}

Json contentsOf(const Model& model) {
  Json facts = {{"format", model.format}};
  facts["kind"] = !model.hairMesh.empty() ? "hair-mesh" : !model.strands.empty() ? "strands" : "mesh";
  if (!model.hairMesh.empty()) {
    facts["bundles"] = model.hairMesh.bundles.size();
    facts["guides"] = model.hairMesh.guides.size();
    facts["root_rule"] = model.rootRule;
  }
  if (!model.strands.empty()) {
    facts["strands"] = model.strands.size();
    facts["points"] = model.strands.points.size();
    facts["segments"] = totalSegments(model.strands);
    facts["closed_strands"] = std::count(model.strands.closed.begin(), model.strands.closed.end(), true);
    facts["has_widths"] = !model.strands.widths().empty();
    facts["has_colours"] = !model.strands.colours().empty();
  }
  if (!model.head.empty()) facts["head_triangles"] = model.head.triangles.size();
  if (!model.basis.empty()) facts["basis"] = model.basis;
  if (model.width) facts["width"] = shortest(*model.width);
  facts["parts"] = Json::array();
  for (const Part& part : model.parts) facts["parts"].push_back(toJson(part));
  return facts;
}

// What the other commands will use for the settings that neither the file nor the user gives.
Json guessesFor(const Sources& sources, const Settings& settings) {
  const Settings effective = effectiveSettings(sources, buildScene(sources, settings), settings);
  const HairSource& hair = sources.hair.front();
  Json guesses = Json::object();
  const auto add = [&](const char* name, std::string_view key) {
    const Setting& setting = findSetting(key);
    if (setting.get(settings)) return;
    const double value = getNumbers(setting, effective).x;
    guesses[name] = setting.type == Setting::Type::Integer ? Json(std::llround(value)) : Json(value);
  };
  if (hair.mesh) {
    add("strands", "hair.strands");
    add("segments", "hair.segments");
  }
  if (!hair.width) add("width", "hair.width");
  add("units_per_metre", "style.units_per_metre");
  if (!settings.eye) guesses["eye"] = toJson(*effective.eye);
  if (!settings.target) guesses["target"] = toJson(*effective.target);
  return guesses;
}

Json describe(const std::string& file, const Settings& settings) {
  Model model = io::readModel(file, readOptionsOf(settings, loadProgress()));
  Json facts = {{"file", file}};
  facts.update(contentsOf(model));
  const bool upStated = model.up.has_value() || settings.up.has_value();
  Box bounds = boundsOf(model.strands.points);
  bounds.add(boundsOf(model.hairMesh.guides.points));
  if (bounds.empty()) bounds = boundsOf(model.head.positions);

  const Sources sources = sourcesOf(std::move(model), file);
  facts["bounds"] = {{"min", toJson(bounds.low)}, {"max", toJson(bounds.high)}};
  facts["up"] = nameOf(settings.up.value_or(sources.up));
  facts["guessed"] = sources.hair.empty() ? Json::object() : guessesFor(sources, settings);
  if (!upStated) facts["guessed"]["up"] = nameOf(sources.up);
  facts["warnings"] = sources.warnings;
  return facts;
}

Json describeScene(const std::string& file, const Settings& settings) {
  const Sources sources = loadSources(settings, loadProgress());
  const Scene scene = buildScene(sources, settings);
  const Box bounds = hairBounds(scene);
  return {{"file", file},
          {"format", "toml"},
          {"kind", "scene"},
          {"grooms", scene.grooms.size()},
          {"heads", scene.heads.size()},
          {"lights", scene.lights.size()},
          {"strands", strandCount(scene)},
          {"segments", segmentCount(scene)},
          {"bounds", {{"min", toJson(bounds.low)}, {"max", toJson(bounds.high)}}},
          {"up", nameOf(settings.up.value_or(sources.up))},
          {"parts", partsOf(sources)},
          {"warnings", sources.warnings}};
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
    if (item.key() == "warnings" || item.key() == "parts") continue;
    fmt::print("{:<16}{}\n", spaced(item.key()), inWords(item.value()));
  }
  printParts(facts["parts"]);
  warn(facts["warnings"].get<std::vector<std::string>>());
}

}  // namespace ringlet::cli
