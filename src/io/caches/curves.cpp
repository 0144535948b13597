#include "io/caches/curves.hpp"

#include <algorithm>
#include <cmath>
#include <glm/matrix.hpp>
#include <map>
#include <numeric>
#include <set>

#include "core/limits.hpp"
#include "io/caches/bases.hpp"
#include "io/caches/groom_schema.hpp"
#include "io/caches/parameters.hpp"
#include "io/tidy/colours.hpp"
#include "ringlet/groom.hpp"

namespace ringlet::io {
namespace {

constexpr AttributeKey<int32_t> kGroupIds{schema::kGroupIdAttribute, Per::Strand}, kOrders{schema::kOrder, Per::Strand};

Strands takeControlPoints(CachedCurves& object, const Source& source) {
  Strands strands{.points = std::move(object.points)};
  strands.starts.reserve(object.counts.size() + 1);
  uint64_t total = 0;
  for (const int32_t count : object.counts) {
    if (count < 0) source.fail("{}: curve {} has {} points", object.path, strands.size() + 1, count);
    total += count;
    strands.starts.push_back(static_cast<uint32_t>(total));
  }
  if (total != strands.points.size()) {
    source.fail("{}: the counts disagree: its {} curves need {} points, but it has {}", object.path, strands.size(),
                total, strands.points.size());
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

// Joins the strands of one object after another.
class CurveCollector {
 public:
  explicit CurveCollector(StrandFile& file) : file_(file) {}

  void add(Strands strands, const std::string& name) {
    Strands& all = file_.strands;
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

struct CurvesObject {
  std::string name;
  Strands strands;
  std::string basis;  // as in Interpreted
};

// One groom has one curve type. Where objects differ, those of another type become points on their curves, if asked.
void shareBasis(std::span<CurvesObject> objects, bool sample, Claims& claims) {
  constexpr uint32_t kSamples = 4;
  std::set<std::string> bases;
  for (const CurvesObject& object : objects) bases.insert(object.basis);
  claims.basis = bases.size() == 1 ? *bases.begin() : "";
  if (bases.size() < 2) return;
  claims.lostKnots |= !sample;
  if (!sample) return;
  if (bases.contains("linear")) claims.basis = "linear";
  for (CurvesObject& object : objects) {
    if (!object.basis.empty() && object.basis != claims.basis)
      object.strands = sampleCurves(object.strands, curve::Type(object.basis), kSamples);
  }
}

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

}  // namespace

StrandFile joinCurves(std::vector<CachedCurves> objects, const Source& source, bool sample) {
  StrandFile file;
  CurveCollector collector(file);
  std::vector<CurvesObject> read;
  uint64_t points = 0, curves = 0;
  for (CachedCurves& object : objects) {
    source.checkLimits(points += object.points.size(), curves += object.counts.size());
    Strands strands = takeControlPoints(object, source);
    if (strands.points.empty()) continue;
    for (const std::string& name : addAttributes(std::move(object.parameters), strands)) collector.leaveOut(name);
    const Interpreted interpreted = interpretCurves(object.form, sample, strands);
    moveIntoWorld(strands.points, object.worldFromObject);
    if (const float scale = widthScaleOf(object.worldFromObject); scale != 1) {
      for (float& width : strands.attributes.edit(attr::kWidth)) width *= scale;
    }
    file.claims.lostKnots |= interpreted.lostKnots;
    read.push_back({object.name, std::move(strands), interpreted.basis});
  }
  shareBasis(read, sample, file.claims);
  for (CurvesObject& object : read) collector.add(std::move(object.strands), object.name);
  collector.finish();
  pullInFarPoints(file);
  return file;
}

}  // namespace ringlet::io
