#include "io/formats/alembic/curves.hpp"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <map>
#include <numeric>
#include <set>

#include "core/limits.hpp"
#include "io/bytes/words.hpp"
#include "io/formats/alembic/bases.hpp"
#include "io/formats/alembic/groom_schema.hpp"
#include "io/formats/alembic/parameters.hpp"
#include "io/formats/writing.hpp"
#include "io/tidy/colours.hpp"

namespace ringlet::io::abc {
namespace {

constexpr AttributeKey<int32_t> kGroupIds{schema::kGroupIdAttribute, Per::Strand}, kOrders{schema::kOrder, Per::Strand};

Strands readControlPoints(const Sampler& sampler, std::span<const Instance> instances, size_t index) {
  const Property& geometry = *instances[index].schema;
  const std::vector<int32_t> counts = sampler.read<int32_t>(geometry, "nVertices");
  Strands strands{.points = sampler.readPoints(geometry, "nVertices")};
  sampler.source.checkLimits(strands.points.size(), counts.size());
  strands.starts.reserve(counts.size() + 1);
  uint64_t total = 0;
  for (const int32_t count : counts) {
    if (count < 0)
      sampler.source.fail("{}: curve {} has {} points", pathOf(instances, index), strands.size() + 1, count);
    total += count;
    strands.starts.push_back(static_cast<uint32_t>(total));
  }
  if (total != strands.points.size()) {
    sampler.source.fail("{}: the counts disagree: its {} curves need {} points, but it has {}",
                        pathOf(instances, index), counts.size(), total, strands.points.size());
  }
  return strands;
}

// To five digits, so that widths stay exactly the same while an object turns.
float widthScaleOf(const glm::dmat4& matrix) {
  const double scale = std::cbrt(std::abs(glm::determinant(glm::dmat3(matrix))));
  if (!std::isnormal(scale)) return 1;
  const double unit = std::pow(10, std::floor(std::log10(scale)) - 4);
  return static_cast<float>(std::round(scale / unit) * unit);
}

// Maya writes each curve as an object of its own, under a transform of its own, and the artist names their group.
const std::string& groupNameOf(std::span<const Instance> instances, size_t index, size_t strands) {
  constexpr size_t kManySiblings = 16;
  size_t above = instances[index].parent;
  if (instances[above].object->children.size() == 1) above = instances[above].parent;
  const bool isOneOfMany = strands == 1 && above > 0 && instances[above].object->children.size() >= kManySiblings;
  return instances[isOneOfMany ? above : index].name;
}

// Joins the strands of one object after another.
class CurveCollector {
 public:
  explicit CurveCollector(StrandFile& file) : file_(file) {}

  void add(Strands strands, const std::string& name, const Interpreted& interpreted) {
    Strands& all = file_.strands;
    file_.claims.basis = all.empty() || file_.claims.basis == interpreted.basis ? interpreted.basis : "";
    file_.claims.lostKnots |= interpreted.lostKnots;
    takeGroups(strands, name);
    if (all.empty()) {
      all = std::move(strands);
      return;
    }
    for (Attribute& attribute : strands.attributes.release()) {
      const Attribute* earlier = all.attributes.find(attribute.name);
      earlier && !earlier->isLike(attribute) ? leaveOut(attribute.name) : strands.attributes.set(std::move(attribute));
    }
    fillIn(all, strands);
    fillIn(strands, all);
    append(all, strands);
  }

  void leaveOut(const std::string& name) {
    if (!leftOut_.insert(name).second) return;
    file_.warnings.push_back(fmt::format("left out values of '{:.100}' whose number or type does not fit", name));
  }

  void finish() {
    Strands& all = file_.strands;
    if (labels_ != std::vector{std::string(kUnnamedStrands)}) {
      all.attributes.set(attr::kGroup, std::move(groups_), std::make_shared<std::vector<std::string>>(labels_));
    }
    const std::vector<uint32_t> order = orderOf(all);
    all.attributes.erase(kOrders.name);
    if (!order.empty()) all = select(all, order);
  }

 private:
  int32_t numberOf(const std::string& label) {
    const auto [entry, isNew] = numbers_.try_emplace(label, labels_.size());
    if (isNew) labels_.push_back(label);
    return entry->second;
  }

  // An object is one group, unless its strands name or number several.
  void takeGroups(Strands& strands, const std::string& name) {
    const Attribute *names = strands.attributes.find(schema::kGroupName),
                    *ids = strands.attributes.find(kGroupIds.name);
    const auto valuesOf = [](const Attribute* attribute) {
      const auto* values = attribute ? std::get_if<std::vector<int32_t>>(&attribute->values) : nullptr;
      return values && attribute->scope == Per::Strand ? std::span(*values) : std::span<const int32_t>();
    };
    const bool named = !valuesOf(names).empty();
    const std::span<const int32_t> keys = valuesOf(named ? names : ids);
    const bool several = std::ranges::adjacent_find(keys, std::not_equal_to()) != keys.end();
    for (size_t i = 0; i < strands.size(); ++i) {
      if (i > 0 && (!several || keys[i] == keys[i - 1])) {
        groups_.push_back(groups_.back());
      } else {
        groups_.push_back(numberOf(named     ? names->labelOf(keys[i])
                                   : several ? fmt::format("{} {}", name, keys[i])
                                             : name));
      }
    }
    strands.attributes.erase(schema::kGroupName);
  }

  // Without this, the strands that lack them would be black, and have no width.
  static void fillIn(Strands& strands, const Strands& other) {
    if (const std::span<const float> widths = other.widths(); strands.widths().empty() && !widths.empty()) {
      const auto sample = widths.first(std::min<size_t>(widths.size(), 1000));
      const float mean = std::reduce(sample.begin(), sample.end()) / static_cast<float>(sample.size());
      strands.attributes.set(attr::kWidth, std::vector(strands.points.size(), std::isfinite(mean) ? mean : 0));
    }
    if (strands.colours().empty() && !other.colours().empty()) {
      strands.attributes.set(attr::kColour, std::vector(strands.points.size(), kUnpaintedHair));
    }
  }

  // Empty unless the file gives one.
  static std::vector<uint32_t> orderOf(const Strands& strands) {
    const Attribute* attribute = strands.attributes.find(kOrders.name);
    const auto* places = attribute ? std::get_if<std::vector<int32_t>>(&attribute->values) : nullptr;
    if (!places || attribute->scope != Per::Strand) return {};
    std::vector<uint32_t> order(strands.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](uint32_t strand) { return (*places)[strand]; });
    return order;
  }

  StrandFile& file_;
  std::vector<int32_t> groups_;
  std::vector<std::string> labels_;
  std::map<std::string, int32_t> numbers_;
  std::set<std::string> leftOut_;
};

// Such values are memory that the writer never set, and they would keep the rest of the file from being opened.
void pullInFarPoints(StrandFile& file) {
  size_t count = 0;
  for (glm::vec3& point : file.strands.points) {
    const float size = std::abs(point.x) + std::abs(point.y) + std::abs(point.z);
    if (size <= limits::kCoordinate || !std::isfinite(size)) continue;
    point = glm::clamp(point, -limits::kCoordinate, limits::kCoordinate);
    ++count;
  }
  if (count > 0)
    file.warnings.push_back(fmt::format("moved {} points in to the limit of {:g}", count, limits::kCoordinate));
}

std::optional<glm::vec3> plainColourOf(const Archive& archive) {
  std::string_view text = valueOf(archive.metadata, schema::kPlainColour);
  glm::vec3 colour;
  for (int i = 0; i < 3; ++i) {
    colour[i] = parseNumber<float>(takeWord(text)).value_or(-1);
    if (!(colour[i] >= 0 && colour[i] <= 1)) return std::nullopt;
  }
  return colour;
}

}  // namespace

StrandFile readCurves(const Sampler& sampler, std::span<const Instance> instances,
                      std::span<const Placement> placements, bool sample) {
  const std::string_view note = valueOf(sampler.archive.metadata, schema::kNote);
  StrandFile file;
  CurveCollector collector(file);
  for (size_t i = 0; i < instances.size(); ++i) {
    const Instance &instance = instances[i], &parent = instances[instance.parent];
    if (instance.kind != Instance::Kind::Curves || !placements[i].visible) continue;
    Strands strands = readControlPoints(sampler, instances, i);
    if (strands.points.empty()) continue;
    sampler.source.checkLimits(file.strands.points.size() + strands.points.size(),
                               file.strands.size() + strands.size());

    std::vector owners{instance.schema};
    if (parent.kind == Instance::Kind::Transform) owners.push_back(parent.schema);
    for (const std::string& name : readAttributes(sampler, owners, strands)) collector.leaveOut(name);
    const Interpreted interpreted = interpretCurves(sampler, *instance.schema, sample, strands);
    transformPoints(strands.points, placements[i].worldFromObject);
    if (const float scale = widthScaleOf(placements[i].worldFromObject); scale != 1) {
      for (float& width : strands.attributes.edit(attr::kWidth)) width *= scale;
    }
    const std::string& name = groupNameOf(instances, i, strands.size());
    collector.add(std::move(strands), name, interpreted);
  }
  collector.finish();
  pullInFarPoints(file);

  const Claims noted = claimsOfNote(note);
  if (!note.empty()) file.claims.basis = noted.basis;
  file.claims.width = noted.width;
  file.claims.colour = plainColourOf(sampler.archive);
  file.claims.up = note.empty() ? glm::vec3(0, 1, 0) : noted.up;
  return file;
}

}  // namespace ringlet::io::abc
