#include "import/parts/guess_roles.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "geometry/fields/remesh.hpp"
#include "import/part_choices.hpp"
#include "import/parts/hair_by_shape.hpp"
#include "import/parts/names.hpp"
#include "import/solids/recover_solids.hpp"

namespace ringlet {
namespace {

constexpr std::array kNames{&FaceSet::object, &FaceSet::groups, &FaceSet::material};

// For each of a set's three names, how many sets have it.
class NameUses {
 public:
  explicit NameUses(std::span<const FaceSet> sets) {
    for (const FaceSet& set : sets) {
      for (size_t i = 0; i < kNames.size(); ++i) ++counts_[i][set.*kNames[i]];
    }
  }

  size_t of(const FaceSet& set, size_t name) const { return counts_[name].at(set.*kNames[name]); }

 private:
  std::array<std::map<std::string, size_t>, 3> counts_;
};

// Hair outranks the body that it is part of, but a group outranks its object. Against a detail the rarer name wins, so
// that eyes are no hair for sharing its material.
NameKind kindOf(const FaceSet& set, const NameUses& uses) {
  if (kindOfName(set.groups) == NameKind::Body && kindOfName(set.material) != NameKind::Hair) return NameKind::Body;
  std::map<NameKind, size_t> rarest;
  for (size_t i = 0; i < kNames.size(); ++i) {
    size_t& count = rarest.try_emplace(kindOfName(set.*kNames[i]), SIZE_MAX).first->second;
    count = std::min(count, uses.of(set, i));
  }
  if (!rarest.contains(NameKind::Hair)) return rarest.rbegin()->first;
  const bool isDetail = rarest.contains(NameKind::Detail) && rarest[NameKind::Detail] <= rarest[NameKind::Hair];
  return isDetail ? NameKind::Detail : NameKind::Hair;
}

// "Head_Hair001" may be a head whose mesh was copied from the hair's. If another part is plainly hair, shape decides.
std::vector<NameKind> kindsOf(std::span<const FaceSet> sets, const NameUses& uses) {
  const auto isPlainlyHair = [](const FaceSet& set) {
    return !set.layers.empty() || std::ranges::any_of(kNames, [&](auto name) {
      return kindOfName(set.*name) == NameKind::Hair && !namesBody(set.*name);
    });
  };
  const bool hasPlainHair = std::ranges::any_of(sets, isPlainlyHair);
  std::vector<NameKind> kinds;
  for (const FaceSet& set : sets) {
    const NameKind kind = set.layers.empty() ? kindOf(set, uses) : NameKind::Hair;
    kinds.push_back(kind == NameKind::Hair && hasPlainHair && !isPlainlyHair(set) ? NameKind::Unknown : kind);
  }
  return kinds;
}

// As many of its names as tell it from the others: "Hair", or "Body/Skin".
std::string nameOf(const FaceSet& set, const NameUses& uses) {
  std::string name;
  for (size_t i = 0; i < kNames.size(); ++i) {
    const std::string& next = set.*kNames[i];
    if (next.empty()) continue;
    if (next != name) name += (name.empty() ? "" : "/") + next;
    if (uses.of(set, i) == 1) break;
  }
  return name.empty() ? "unnamed" : name;
}

// Gives each part a name of its own, lists all that it is called, and counts its triangles.
void finishParts(std::vector<SurfacePart>& parts, const Surface& surface) {
  std::set<std::string> taken;
  for (SurfacePart& each : parts) {
    const std::string plain = each.part.name;
    for (int copy = 2; !taken.insert(each.part.name).second; ++copy)
      each.part.name = fmt::format("{} ({})", plain, copy);
    each.names = aliasesOf(each.set.object, each.set.groups, each.set.material);
    each.names.insert(each.names.begin(), each.part.name);
    for (const uint32_t face : each.set.faces) each.part.triangles += surface[face].size() - 2;
  }
}

// Faces named root only mark where the rest grows from, unless they are most of it: some exporters put a whole scene in
// a group named after its root node.
void findRootMarks(std::vector<SurfacePart>& parts, std::span<const NameKind> kinds, const Surface& surface) {
  float balance = 0;
  for (size_t i = 0; i < parts.size(); ++i) {
    if (kinds[i] == NameKind::Body || kinds[i] == NameKind::Detail) continue;
    const FaceSet& set = parts[i].set;
    parts[i].marksRoots = set.layers.empty() && (namesRoots(set.groups) || namesRoots(set.material));
    balance += (parts[i].marksRoots ? -1.f : 1.f) * areaOf(surface, set.faces);
  }
  for (SurfacePart& each : parts) {
    each.marksRoots = each.marksRoots && balance > 0;
    if (each.marksRoots) each.part = {each.part.name, PartRole::Skipped, "it marks the roots"};
  }
}

// Game hair often has a cap or a layer called "hair_root". Such a name marks roots only where a solid stands on it.
void keepRootLayers(std::vector<SurfacePart>& parts, const Surface& surface) {
  const auto isLayer = [](const SurfacePart& each) {
    const auto marks = [](const std::string& name) { return namesRoots(name) && kindOfName(name) != NameKind::Hair; };
    return each.marksRoots && !marks(each.set.groups) && !marks(each.set.material);
  };
  if (std::ranges::none_of(parts, isLayer)) return;
  const auto isOther = [](const SurfacePart& each) { return !each.marksRoots; };
  const RecoveredSolids recovered =
      recoverSolids(facesOf(surface, facesWhere(parts, isOther)), facesOf(surface, facesWhere(parts, isLayer)), {});
  if (std::ranges::count(recovered.solids, RootRule::NamedRoot, &ExtrudedSolid::rule) > 0) return;
  for (SurfacePart& each : parts) {
    if (isLayer(each)) each = {.part = {each.part.name, PartRole::Hair, "its name"}, .set = std::move(each.set)};
  }
}

// A part that is nearly all hair, or all solid, is taken whole. Any other is divided in two.
void takeHair(std::vector<SurfacePart>& parts, size_t index, std::span<const uint32_t> hair, const Surface& surface) {
  SurfacePart solid = parts[index];
  std::erase_if(solid.set.faces, [&](uint32_t face) { return std::ranges::binary_search(hair, face); });
  SurfacePart& whole = parts[index];
  const float solidArea = areaOf(surface, solid.set.faces), area = areaOf(surface, whole.set.faces);
  const bool hasHair = solid.set.faces.size() < whole.set.faces.size();
  whole.part.role = hasHair ? PartRole::Hair : PartRole::Solid;
  if (hasHair || whole.part.reason.empty()) whole.part.reason = "its shape";
  if (!hasHair || solidArea <= 0.02f * area) return;

  std::erase_if(whole.set.faces, [&](uint32_t face) { return !std::ranges::binary_search(hair, face); });
  whole.part.name += " (hair)";
  solid.part = {solid.part.name + " (rest)", PartRole::Solid, "its shape"};
  parts.push_back(std::move(solid));
}

void decideByShape(std::vector<SurfacePart>& parts, std::span<const NameKind> kinds, const TexturedSurface& textured,
                   NameKind fileKind) {
  // Where nothing is named as hair or left open, the names may be a whole figure's, or mislead.
  const auto isSettled = [](NameKind kind) { return kind == NameKind::Hair || kind == NameKind::Unknown; };
  const bool doubtsNames = std::ranges::none_of(kinds, isSettled);
  const auto isOpen = [&](size_t i) { return !parts[i].marksRoots && (doubtsNames || kinds[i] == NameKind::Unknown); };

  const std::vector<uint32_t> labels = partOfEachFace(textured.surface, parts);
  Unnamed unnamed{.labels = labels, .areNamedSolid = doubtsNames};
  // A file's name says nothing of the open parts if another part explains it, as in "lock_on_head.obj".
  const bool isOneThing = std::ranges::all_of(kinds, [](NameKind kind) { return kind == NameKind::Unknown; });
  const bool namesSolid = doubtsNames || (isOneThing && fileKind != NameKind::Unknown);
  const bool namesHair = fileKind == NameKind::Hair && std::ranges::count(kinds, NameKind::Hair) == 0;
  unnamed.prior = namesHair ? (doubtsNames ? 2 : 4) : namesSolid ? -2 : 0;
  for (uint32_t face = 0; face < labels.size(); ++face) {
    const uint32_t i = labels[face];
    auto& named = parts[i].marksRoots ? unnamed.roots : kinds[i] == NameKind::Hair ? unnamed.hair : unnamed.solids;
    (isOpen(i) ? unnamed.faces : named).push_back(face);
  }
  if (unnamed.faces.empty()) return;
  const std::vector<uint32_t> hair = hairByShape(textured, unnamed);
  for (size_t i = 0; i < kinds.size(); ++i) {
    if (isOpen(i)) takeHair(parts, i, hair, textured.surface);
  }
}

// The painted cap under a hairstyle's cards is often named as skin. It is hair, unless the file has a real head.
void adoptCaps(std::vector<SurfacePart>& parts, std::span<const NameKind> kinds, const TexturedSurface& textured) {
  const auto hasRole = [](PartRole role) { return [role](const SurfacePart& each) { return each.part.role == role; }; };
  std::vector<SurfacePart*> caps;
  for (size_t i = 0; i < kinds.size(); ++i) {
    if (kinds[i] == NameKind::Body && parts[i].part.role == PartRole::Solid) caps.push_back(&parts[i]);
  }
  const std::vector<uint32_t> hair = facesWhere(parts, hasRole(PartRole::Hair));
  const std::vector<uint32_t> solids = facesWhere(parts, hasRole(PartRole::Solid));
  if (caps.empty() || !isCapUnderCards(textured, solids, hair)) return;
  for (SurfacePart* cap : caps) cap->part = {cap->part.name, PartRole::Hair, "its shape"};
}

}  // namespace

std::vector<SurfacePart> guessRoles(const TexturedSurface& textured, std::vector<FaceSet> sets,
                                    std::string_view fileName) {
  const NameUses uses(sets);
  std::vector<SurfacePart> parts;
  const std::vector<NameKind> kinds = kindsOf(sets, uses);
  for (FaceSet& set : sets) {
    const NameKind kind = kinds[parts.size()];
    const char* reason = !set.layers.empty() ? "explicit layers" : kind != NameKind::Unknown ? "its name" : "";
    parts.push_back({.part = {nameOf(set, uses), kind == NameKind::Hair ? PartRole::Hair : PartRole::Solid, reason},
                     .set = std::move(set)});
  }
  findRootMarks(parts, kinds, textured.surface);
  keepRootLayers(parts, textured.surface);
  decideByShape(parts, kinds, textured, kindOfName(fileName));
  adoptCaps(parts, kinds, textured);
  finishParts(parts, textured.surface);
  return parts;
}

std::vector<SurfacePart> solidParts(const TexturedSurface& textured, std::vector<FaceSet> sets) {
  const NameUses uses(sets);
  std::vector<SurfacePart> parts;
  parts.reserve(sets.size());
  for (FaceSet& set : sets) {
    std::string name = nameOf(set, uses);
    parts.push_back({.part = {std::move(name), PartRole::Solid, "the hair is strands"}, .set = std::move(set)});
  }
  finishParts(parts, textured.surface);
  return parts;
}

std::vector<uint32_t> facesWhere(std::span<const SurfacePart> parts,
                                 const std::function<bool(const SurfacePart&)>& test) {
  std::vector<uint32_t> faces;
  for (const SurfacePart& each : parts) {
    if (test(each)) faces.insert(faces.end(), each.set.faces.begin(), each.set.faces.end());
  }
  std::ranges::sort(faces);
  return faces;
}

std::vector<uint32_t> partOfEachFace(const Surface& surface, std::span<const SurfacePart> parts) {
  std::vector<uint32_t> labels(surface.size());
  for (uint32_t i = 0; i < parts.size(); ++i) {
    for (const uint32_t face : parts[i].set.faces) labels[face] = i;
  }
  return labels;
}

}  // namespace ringlet
