#include "io/formats/alembic/alembic.hpp"

#include <algorithm>

#include "core/limits.hpp"
#include "io/bytes/reopener.hpp"
#include "io/bytes/text.hpp"
#include "io/bytes/words.hpp"
#include "io/caches/cache.hpp"
#include "io/caches/groom_schema.hpp"
#include "io/formats/alembic/hierarchy.hpp"
#include "io/formats/writing.hpp"

namespace ringlet::io {
namespace abc {
namespace {

std::optional<Parameter> parameterOf(const Sampler& sampler, const Property& compound, std::string_view name) {
  const Property* property = compound.find(name);
  if (!property || !valueOf(property->metadata, schema::kFilledIn).empty()) return std::nullopt;
  std::optional<Attribute> values = sampler.readParameter(compound, name);
  if (!values) return std::nullopt;
  const std::string_view scope = valueOf(property->metadata, "geoScope");
  using enum Parameter::Hint;
  return Parameter{*std::move(values), scope == "uni" || scope == "con"   ? PerCurve
                                       : scope == "vtx" || scope == "var" ? PerVertex
                                                                          : None};
}

// Maya leaves Unreal's attributes on the transform, beside many of its own.
void addParameters(const Sampler& sampler, const Property& owner, bool isShape, std::vector<Parameter>& parameters) {
  const auto add = [&](const Property& compound, std::string_view name) {
    if (auto parameter = parameterOf(sampler, compound, name)) parameters.push_back(*std::move(parameter));
    if (parameters.size() > limits::kAttributes)
      sampler.source.fail("an object has over {} attributes, which is the limit", limits::kAttributes);
  };
  add(owner, "width");
  add(owner, "uv");
  for (const std::string_view name : {".arbGeomParams", ".userProperties"}) {
    const Property* compound = owner.find(name);
    for (const Property& each : compound ? std::span(compound->children) : std::span<const Property>()) {
      const bool isUnreals =
          each.name.starts_with("groom_") && !each.name.starts_with("groom_version") && each.name != "groom_tool";
      if (isUnreals || (isShape && name == ".arbGeomParams")) add(*compound, each.name);
    }
  }
}

CurveForm formOf(const Sampler& sampler, const Property& geometry) {
  std::vector<int32_t> type = sampler.read<int32_t>(geometry, "curveBasisAndType");
  type.resize(3);
  return {.degree = static_cast<Degree>(type[0]),
          .basis = static_cast<Basis>(type[2]),
          .closed = type[1] == 1,
          .knots = sampler.read<float>(geometry, ".knots"),
          .weights = sampler.read<float>(geometry, "w"),
          .orders = sampler.read<int32_t>(geometry, ".orders")};
}

// Maya writes each curve as an object of its own, under a transform of its own, and the artist names their group.
const std::string& groupNameOf(std::span<const Instance> instances, size_t index, size_t strands) {
  constexpr size_t kManySiblings = 16;
  size_t above = instances[index].parent;
  if (instances[above].object->children.size() == 1) above = instances[above].parent;
  const bool isOneOfMany = strands == 1 && above > 0 && instances[above].object->children.size() >= kManySiblings;
  return instances[isOneOfMany ? above : index].name;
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

class AlembicCache : public Cache {
 public:
  explicit AlembicCache(Source& source)
      : archive_(readArchive(source)), instances_(instancesOf(source, archive_)), file_(source) {
    const Span span = spanOf(archive_, instances_);
    start_ = span.first;
    duration = std::max(span.last - span.first, 0.);
    const std::string_view note = valueOf(archive_.metadata, schema::kNote);
    claimsBasis = !note.empty();
    claims = note.empty() ? Claims{.up = glm::vec3(0, 1, 0)} : claimsOfNote(note);
    claims.colour = plainColourOf(archive_);
  }

  std::vector<CachedCurves> curvesAt(double seconds, bool hiddenToo) const override {
    return readEach<CachedCurves>(seconds, Instance::Kind::Curves, hiddenToo,
                                  [&](const Sampler& sampler, size_t i, CachedCurves& curves) {
                                    const Instance &instance = instances_[i], &parent = instances_[instance.parent];
                                    curves.counts = sampler.read<int32_t>(*instance.schema, "nVertices");
                                    curves.points = sampler.readPoints(*instance.schema, "nVertices");
                                    curves.name = groupNameOf(instances_, i, curves.counts.size());
                                    curves.form = formOf(sampler, *instance.schema);
                                    addParameters(sampler, *instance.schema, true, curves.parameters);
                                    if (parent.kind == Instance::Kind::Transform)
                                      addParameters(sampler, *parent.schema, false, curves.parameters);
                                  });
  }

  // A subdivision surface gives its cage.
  std::vector<CachedMesh> meshesAt(double seconds) const override {
    return readEach<CachedMesh>(
        seconds, Instance::Kind::Mesh, false, [&](const Sampler& sampler, size_t i, CachedMesh& mesh) {
          const Property& geometry = *instances_[i].schema;
          mesh.counts = sampler.read<int32_t>(geometry, ".faceCounts");
          mesh.indices = sampler.read<int32_t>(geometry, ".faceIndices");
          mesh.points = sampler.readPoints(geometry, ".faceIndices");
          mesh.clockwise = true;
          mesh.uvs = parameterOf(sampler, geometry, "uv");
          mesh.normals = parameterOf(sampler, geometry, "N");
          for (const Object& child : instances_[i].object->children) {
            const Property* set = child.properties.find(".faceset");
            if (set) mesh.faceSets.emplace_back(asUtf8(child.name), sampler.read<int32_t>(*set, ".faces"));
          }
        });
  }

 private:
  template <class Cached, class Fill>
  std::vector<Cached> readEach(double seconds, Instance::Kind kind, bool hiddenToo, Fill fill) const {
    const std::unique_ptr<Source> source = file_.open();
    const Sampler sampler{*source, archive_, start_ + seconds};
    const std::vector<Placement> placements = placementsOf(sampler, instances_);
    std::vector<Cached> all;
    uint64_t points = 0;
    for (size_t i = 0; i < instances_.size(); ++i) {
      if (instances_[i].kind != kind || !(placements[i].visible || hiddenToo)) continue;
      fill(sampler, i,
           all.emplace_back(Cached{{instances_[i].name, pathOf(instances_, i), placements[i].worldFromObject}}));
      source->checkLimits(points += all.back().points.size());
    }
    return all;
  }

  Archive archive_;
  std::vector<Instance> instances_;  // which point into it
  Reopener file_;
  double start_ = 0;
};

}  // namespace
}  // namespace abc

bool looksLikeAlembic(std::string_view start) {
  return start.starts_with(abc::kOgawaMagic) || start.starts_with("\x89HDF");
}

Reading readAlembic(Source& source, const ReadOptions& options) {
  return readCache(std::make_shared<abc::AlembicCache>(source), source, options);
}

Mesh readAlembicMesh(Source& source) { return meshOf(abc::AlembicCache(source), source); }

}  // namespace ringlet::io
