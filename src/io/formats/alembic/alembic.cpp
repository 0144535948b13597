#include "io/formats/alembic/alembic.hpp"

#include <algorithm>

#include "io/bytes/reopener.hpp"
#include "io/formats/alembic/curves.hpp"
#include "io/formats/alembic/meshes.hpp"
#include "io/models/model_motion.hpp"
#include "io/nodes/strand_motion.hpp"

namespace ringlet::io {
namespace abc {

// What is kept of a file between samples.
struct Contents {
  explicit Contents(Source& source)
      : archive(readArchive(source)), instances(instancesOf(source, archive)), span(spanOf(archive, instances)) {}
  Contents(const Contents&) = delete;  // the instances point into the archive
  Contents& operator=(const Contents&) = delete;

  Archive archive;
  std::vector<Instance> instances;
  Span span;
  bool sampleCurves = false;
  bool showsHiddenCurves = false;

  StrandFile curvesAt(Source& source, double time) const {
    const Sampler sampler{source, archive, time};
    std::vector<Placement> placements = placementsOf(sampler, instances);
    for (Placement& placement : placements) placement.visible |= showsHiddenCurves;
    return readCurves(sampler, instances, placements, sampleCurves);
  }

  Model meshesAt(Source& source, double time) const {
    const Sampler sampler{source, archive, time};
    return readMeshes(sampler, instances, placementsOf(sampler, instances));
  }

  // Hair may grow from nothing, so later times are tried too, in ever longer steps. A file whose curves are all hidden
  // was still given for their sake.
  StrandFile firstCurves(Source& source) {
    constexpr double kFirstStep = 1. / 30;
    for (const bool hidden : {false, true}) {
      showsHiddenCurves = hidden;
      for (double later = 0;; later = std::max(later + kFirstStep, 1.5 * later)) {
        StrandFile file = curvesAt(source, std::min(span.first + later, span.last));
        const bool isLast = !span.changes || span.first + later >= span.last;
        if (!file.strands.empty() || (isLast && hidden)) return file;
        if (isLast) break;
      }
    }
    return {};
  }
};

class SampledTimeline : public Timeline {
 public:
  SampledTimeline(const Scene& rest, std::unique_ptr<const Contents> contents, Reopener file, StrandMotion strands,
                  ModelMotion meshes)
      : Timeline(rest, {{"samples", contents->span.last - contents->span.first}}),
        contents_(std::move(contents)),
        file_(std::move(file)),
        strands_(std::move(strands)),
        meshes_(std::move(meshes)) {}

 private:
  void pose(Scene& scene, size_t /*clip*/, double seconds) const override {
    const std::unique_ptr<Source> source = file_.open();
    const double time = contents_->span.first + seconds;
    strands_.pose(scene, contents_->curvesAt(*source, time).strands);
    meshes_.pose(scene, contents_->meshesAt(*source, time));
  }

  std::unique_ptr<const Contents> contents_;
  Reopener file_;
  StrandMotion strands_;
  ModelMotion meshes_;
};

}  // namespace abc

bool looksLikeAlembic(std::string_view start) {
  return start.starts_with(abc::kOgawaMagic) || start.starts_with("\x89HDF");
}

Reading readAlembic(Source& source, const ReadOptions& options) {
  auto contents = std::make_unique<abc::Contents>(source);
  contents->sampleCurves = options.sampleCurves;
  auto [strands, claims, warnings] = contents->firstCurves(source);
  const Model model = contents->meshesAt(source, contents->span.first);
  if (strands.empty() && model.textured.surface.empty()) source.fail("the file holds no curves and no meshes");

  const bool moves = contents->span.changes && contents->span.last > contents->span.first;
  const Strands inFile = moves ? Strands{strands.points, strands.starts} : Strands{};
  Reading reading{.up = claims.up, .warnings = std::move(warnings)};
  const ImportedSurface imported = addModelNodes({source, options, claims, reading}, model, std::move(strands));
  if (moves) {
    reading.timeline = std::make_shared<abc::SampledTimeline>(reading.scene, std::move(contents), Reopener(source),
                                                              StrandMotion(reading, inFile, options.flip),
                                                              ModelMotion(reading.scene, model, imported));
  }
  return reading;
}

Mesh readAlembicMesh(Source& source) {
  const abc::Contents contents(source);
  return contents.meshesAt(source, contents.span.first).asMesh();
}

}  // namespace ringlet::io
