#include "app/build/apply.hpp"

#include <algorithm>
#include <glm/gtc/color_space.hpp>
#include <numeric>

#include "app/build/guess.hpp"
#include "app/build/layers.hpp"
#include "app/build/lights.hpp"
#include "app/build/shadow_groups.hpp"
#include "groom/resample.hpp"

namespace ringlet {
namespace {

// What a shape is made from. Stored strands keep their own points if `segments` is 0.
struct Recipe {
  std::shared_ptr<const Shape> asRead;
  uint32_t strands, segments;
  curve::Type curve;  // along which stored strands are resampled

  bool operator==(const Recipe&) const = default;
};

// For a recipe that has no more strands than are stored.
Strands thinnedAndResampled(const Strands& stored, const Recipe& recipe) {
  if (recipe.segments == 0) return thinned(stored, recipe.strands);
  if (recipe.strands == stored.size()) return resampled(stored, recipe.curve, recipe.segments);
  return resampled(thinned(stored, recipe.strands), recipe.curve, recipe.segments);
}

std::shared_ptr<const Shape> makeShape(const Recipe& recipe) {
  const auto& [asRead, strands, segments, curve] = recipe;
  if (const auto mesh = hairMeshOf(*asRead)) return grownShape(*mesh, strands, segments);
  const Strands& stored = pathsOf(*asRead);
  if (strands > stored.size()) return filledShape(stored, strands, segments, curve);
  return segments == 0 && strands == stored.size() ? asRead : storedShape(thinnedAndResampled(stored, recipe));
}

// Makes each shape once, for all the grooms that can share it.
class Shapes {
 public:
  explicit Shapes(const Scene* earlier) : earlier_(earlier) {}

  std::shared_ptr<const Shape> of(NodeId node, const Recipe& recipe) {
    const auto made = std::ranges::find(made_, recipe, &Made::first);
    if (made != made_.end()) return made->second;
    const Groom* before = earlier_ ? std::get_if<Groom>(&earlier_->nodes[node].content) : nullptr;
    // The guess at a hair mesh's segments follows the style.
    const bool fits = before && (!recipe.asRead->grown() || before->shape->patches[0].segments == recipe.segments);
    return made_.emplace_back(recipe, fits ? before->shape : makeShape(recipe)).second;
  }

 private:
  using Made = std::pair<Recipe, std::shared_ptr<const Shape>>;

  const Scene* earlier_;
  std::vector<Made> made_;
};

glm::vec3 meanOf(std::span<const glm::vec3> colours) {
  const auto add = [](glm::dvec3 sum, glm::vec3 colour) { return sum + glm::dvec3(colour); };
  return std::accumulate(colours.begin(), colours.end(), glm::dvec3(0), add) / static_cast<double>(colours.size());
}

Fibre fibreOf(const Groom& asRead, const Settings& settings) {
  const bool fromFile = !settings.melanin && !settings.redness && !settings.colour;
  Fibre fibre{.melanin = settings.melanin.value_or(Fibre{}.melanin),
              .redness = settings.redness.value_or(Fibre{}.redness),
              .colour = fromFile ? asRead.fibre.colour : settings.colour,
              .storedColours = fromFile && !asRead.shape->colours().empty()};
  const bool coloured = fibre.colour || fibre.storedColours;
  // Stored strands keep to the colours that their file gives them. Other hair may as well show its strands.
  if (fromFile && (asRead.shape->grown() || !coloured)) fibre.variation = 0.7f;
  return fibre;
}

// Hair from an artist's polygons is as smooth and blunt as they are, so even with no style its strands are loosened.
Style styleOf(const Origin& origin, const Settings& settings, float unitsPerMetre) {
  const std::string_view none = styleNames().front();
  const std::string name = settings.style.value_or(std::string(none));
  if (origin.exact || name != none) return namedStyle(name, unitsPerMetre);
  Style style = looseStyle(unitsPerMetre);
  if (!origin.traced) style.frizz.amplitude = style.flyaways = 0;  // an extruded solid is the hair's exact outline
  return style;
}

// What is decided for several grooms together.
struct Share {
  uint32_t strands;
  float guessedWidth;
  float unitsPerMetre;
};

Groom groomOf(const Placed<Groom>& asRead, const Settings& settings, const Share& share, Shapes& shapes) {
  const Origin& origin = *asRead.origin;
  const bool isHairMesh = asRead.shape->grown();
  const float guessedWidth = origin.traced ? guessTracedWidth(origin, share.strands) : share.guessedWidth;
  const float width = settings.width.value_or(origin.width.value_or(guessedWidth));
  Groom groom{.curve = settings.curve ? curveNamed(*settings.curve) : asRead.curve,
              .style = styleOf(origin, settings, share.unitsPerMetre),
              .fibre = fibreOf(asRead, settings),
              .rootWidth = width,
              .tipWidth = settings.tipWidth.value_or(width),
              .seed = static_cast<uint32_t>(settings.seed),
              .origin = asRead.origin};
  setFields(&groom, settings);

  const uint32_t segments = settings.segments.value_or(isHairMesh ? guessSegments(asRead, groom.style) : 0);
  groom.shape =
      shapes.of(asRead.node, {asRead.shape, share.strands, segments, isHairMesh ? curve::Type() : groom.curve});
  groom.storedWidths = asRead.storedWidths && !groom.shape->grown() && !settings.width && !settings.tipWidth;
  // The mean tints the light that reaches solids through the hair, and serves formats that hold one colour.
  if (groom.fibre.storedColours && groom.shape->grown()) groom.fibre.colour = meanOf(groom.shape->colours());
  return groom;
}

// A number of strands that the user gives is shared among the grooms in proportion to what each would have had.
std::vector<Share> sharesOf(std::span<const Placed<Groom>> grooms, const Box& bounds, const Settings& settings) {
  std::vector<uint64_t> counts;
  for (const Groom& groom : grooms) counts.push_back(guessStrands(groom, guessUnitsPerMetre(bounds)));
  uint64_t weightLeft = std::accumulate(counts.begin(), counts.end(), uint64_t{0});
  uint64_t strandsLeft = settings.strands ? *settings.strands : weightLeft;
  const float width = guessWidth(bounds, strandsLeft);

  std::vector<Share> shares;
  for (const uint64_t weight : counts) {
    const uint64_t strands = strandsLeft * weight / weightLeft;
    shares.push_back(
        {static_cast<uint32_t>(strands), width, settings.unitsPerMetre.value_or(guessUnitsPerMetre(bounds))});
    strandsLeft -= strands;
    weightLeft -= weight;
  }
  return shares;
}

// What a placed groom's guesses go by. The heads of a preset are alike, but each of the user's files has its own units.
Box boundsForGuesses(const Loaded& loaded, std::span<const Placed<Groom>> all, const Groom& groom) {
  return loaded.preset.empty() ? groom.origin->bounds : boundsAsRead(all);
}

// All the layers of settings for each scope, and under null for the nodes that have none.
using Layered = std::map<const Scope*, Settings>;

// Grooms that were placed each have the strands that are asked for. The rest are one head of hair, and share them.
void applyToGrooms(Scene& scene, const Loaded& loaded, const Layered& layered, Shapes shapes) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(loaded.scene);
  const std::vector<Share> shares = sharesOf(grooms, boundsAsRead(grooms), layered.at(nullptr));
  for (size_t i = 0; i < grooms.size(); ++i) {
    const Placed<Groom>& groom = grooms[i];
    const Scope* scope = scopeOf(loaded, groom.node);
    const Settings& own = layered.at(scope);
    const Share share = scope ? sharesOf({&groom, 1}, boundsForGuesses(loaded, grooms, groom), own).front() : shares[i];
    scene.nodes[groom.node].content = std::monostate();
    if (share.strands > 0) scene.nodes[groom.node].content = groomOf(groom, own, share, shapes);
  }
}

// The studio lights are twice as bright as a white sun, and would wash out a face or pale hair.
float colourScaleFor(const Settings& given) { return usesStudioLights(given) && given.lightStrength > 0 ? 0.5f : 1; }

void dimPaleHair(Scene& scene, const Settings& given) {
  for (Node& node : scene.nodes) {
    if (auto* groom = std::get_if<Groom>(&node.content)) groom->fibre.palest = colourScaleFor(given);
  }
}

// The user's head colour replaces a mesh's own colours, but a preset's does not.
void applyToSolids(Scene& scene, const Loaded& loaded, const Layered& layered, const Settings& given) {
  for (const Placed<Solid>& each : placed<Solid>(loaded.scene)) {
    const Scope* scope = scopeOf(loaded, each.node);
    const bool groomHasColour = scope && scope->groom && given.grooms[*scope->groom].settings.headColour;
    Solid& solid = scene.get<Solid>(each.node);
    if (const auto& colour = layered.at(scope).headColour) solid.albedo = glm::convertSRGBToLinear(*colour);
    solid.colourScale = given.headColour || groomHasColour ? 0 : colourScaleFor(given);
  }
}

// The numbers that users give come after all that are guessed, so that the two never meet. Group 0 is left
// unsaid, so that it follows any node that a caller puts the scene under.
void applyShadowGroups(Scene& scene, const Loaded& loaded, const Layered& layered) {
  const std::vector<uint32_t> guessed = guessShadowGroups(loaded);
  for (NodeId node = 0; node < scene.nodes.size(); ++node) {
    const std::optional<int> given = layered.at(scopeOf(loaded, node)).shadowGroup;
    if (given) scene.nodes[node].shadowGroup = scene.nodes.size() + *given;
    if (!given && guessed[node] != 0) scene.nodes[node].shadowGroup = guessed[node];
  }
}

}  // namespace

Scene applySettings(const Loaded& loaded, const Settings& settings, const Scene* earlier) {
  Layered layered{{nullptr, sceneSettings(loaded, settings)}};
  for (const auto& [node, scope] : loaded.scopes) layered[&scope] = scopeSettings(scope, settings);
  Scene scene = loaded.scene;
  applyToGrooms(scene, loaded, layered, Shapes(earlier));
  dimPaleHair(scene, settings);
  applyToSolids(scene, loaded, layered, settings);
  applyShadowGroups(scene, loaded, layered);
  return scene;
}

void applyMotion(Groom& applied, const Groom& asRead, const Groom& moved, const Settings& own) {
  const Recipe recipe{moved.shape, static_cast<uint32_t>(strandCount(*(own.strands ? applied : moved).shape)),
                      static_cast<uint32_t>(own.segments.value_or(0)), applied.curve};
  if (moved.shape != asRead.shape) {
    applied.shape = makeShape(recipe);
  } else if (moved.points.empty() || asRead.shape->grown() || applied.shape == asRead.shape || applied.shape->filling) {
    applied.points = moved.points;
  } else {
    const Strands& rest = pathsOf(*asRead.shape);
    const Strands now{{moved.points.view().begin(), moved.points.view().end()}, rest.starts, rest.closed};
    Recipe asApplied = recipe;
    asApplied.strands = applied.shape->strands;
    applied.points = Points(thinnedAndResampled(now, asApplied).points);
  }
}

float unitsPerMetreOf(const Loaded& loaded, const Settings& settings) {
  const std::vector<Placed<Groom>> grooms = placed<Groom>(loaded.scene);
  const Scope* scope = grooms.empty() ? nullptr : scopeOf(loaded, grooms.front().node);
  const Settings all = scope ? scopeSettings(*scope, settings) : sceneSettings(loaded, settings);
  const Box bounds = scope ? boundsForGuesses(loaded, grooms, grooms.front()) : boundsAsRead(grooms);
  return all.unitsPerMetre.value_or(guessUnitsPerMetre(bounds));
}

}  // namespace ringlet
