#include "io/caches/cache.hpp"

#include <algorithm>

#include "io/caches/curves.hpp"
#include "io/caches/meshes.hpp"
#include "io/models/model_motion.hpp"
#include "io/nodes/strand_motion.hpp"

namespace ringlet::io {
namespace caches {

struct Reader {
  std::shared_ptr<const Cache> cache;
  std::string name;
  bool sampleCurves = false;
  bool showsHiddenCurves = false;

  StrandFile curvesAt(double seconds) const {
    return joinCurves(cache->curvesAt(seconds, showsHiddenCurves), Source({}, name), sampleCurves);
  }

  Model meshesAt(double seconds) const { return joinMeshes(cache->meshesAt(seconds), Source({}, name)); }

  // Hair may grow from nothing, so later times are tried too, in ever longer steps. A file whose curves are all hidden
  // was still given for their sake.
  StrandFile firstCurves() {
    constexpr double kFirstStep = 1. / 30;
    for (const bool hidden : {false, true}) {
      showsHiddenCurves = hidden;
      for (double time = 0;; time = std::min(std::max(time + kFirstStep, 1.5 * time), cache->duration)) {
        if (StrandFile file = curvesAt(time); !file.strands.empty()) return file;
        if (time >= cache->duration) break;
      }
    }
    return {};
  }
};

class SampledTimeline : public Timeline {
 public:
  SampledTimeline(const Scene& rest, Reader reader, StrandMotion strands, ModelMotion meshes)
      : Timeline(rest, {{"samples", reader.cache->duration}}),
        reader_(std::move(reader)),
        strands_(std::move(strands)),
        meshes_(std::move(meshes)) {}

 private:
  void pose(Scene& scene, size_t /*clip*/, double seconds) const override {
    strands_.pose(scene, reader_.curvesAt(seconds).strands);
    meshes_.pose(scene, reader_.meshesAt(seconds));
  }

  Reader reader_;
  StrandMotion strands_;
  ModelMotion meshes_;
};

}  // namespace caches

Reading readCache(std::shared_ptr<const Cache> cache, const Source& source, const ReadOptions& options) {
  caches::Reader reader{std::move(cache), source.name(), options.sampleCurves};
  auto [strands, ofCurves, warnings] = reader.firstCurves();
  const Model model = reader.meshesAt(0);
  if (strands.empty() && model.sets.empty()) source.fail("the file holds no curves and no visible meshes");

  Claims claims = reader.cache->claims;
  if (!reader.cache->claimsBasis) claims.basis = ofCurves.basis;
  claims.lostKnots = ofCurves.lostKnots;
  const bool moves = reader.cache->duration > 0;
  const Strands inFile = moves ? Strands{strands.points, strands.starts} : Strands{};
  Reading reading{.up = claims.up, .warnings = std::move(warnings)};
  const ImportedSurface imported = addModelNodes({source, options, claims, reading}, model, std::move(strands));
  if (moves) {
    reading.timeline = std::make_shared<caches::SampledTimeline>(reading.scene, std::move(reader),
                                                                 StrandMotion(reading, inFile, options.flip),
                                                                 ModelMotion(reading.scene, model, imported));
  }
  return reading;
}

Mesh meshOf(const Cache& cache, const Source& source) { return joinMeshes(cache.meshesAt(0), source).asMesh(); }

void moveIntoWorld(std::span<glm::vec3> points, const glm::dmat4& worldFromObject) {
  if (worldFromObject == glm::dmat4(1)) return;
  for (glm::vec3& point : points) point = worldFromObject * glm::dvec4(point, 1);
}

}  // namespace ringlet::io
