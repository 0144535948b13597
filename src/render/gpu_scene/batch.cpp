#include "render/gpu_scene/batch.hpp"

#include <algorithm>
#include <cmath>
#include <glm/packing.hpp>
#include <utility>

#include "groom/growth/station_attributes.hpp"

namespace ringlet {
namespace {

using namespace shader;

constexpr size_t kKnotTexels = 3;

bool hasVertexColours(const Shape& shape) {
  return !shape.colours().empty() || (!shape.grown() && !shape.stored->widths().empty());
}

// See fetchColourAndWidth(). Points with no colour are white, as in uploadCornerColours().
std::vector<uvec2> packColoursAndWidths(const Strands& strands, float widest) {
  std::vector<uvec2> texels(strands.points.size(), {UINT32_MAX, 0});
  const std::span<const vec3> colours = strands.colours();
  const std::span<const float> widths = strands.widths();
  for (size_t i = 0; i < colours.size(); ++i) texels[i].x = glm::packUnorm4x8(vec4(colours[i], 0));
  for (size_t i = 0; i < widths.size() && widest > 0; ++i) {
    texels[i].y = glm::floatBitsToUint(std::max(widths[i], 0.f) / widest);
  }
  return texels;
}

// See fetchCornerColours().
uvec4 packCorners(const glm::mat4x3& colours) {
  uvec4 words;
  for (int corner = 0; corner < 4; ++corner) words[corner] = glm::packUnorm4x8(vec4(colours[corner], 0));
  return words;
}

}  // namespace

Batch::Batch(bool grown) : vertexColours_(grown ? GL_RGBA32UI : GL_RG32UI) { source_.grown = grown; }

void Batch::update(std::span<const Groom* const> grooms, bool tracksMotion) {
  struct Wanted {
    Key key;
    const Groom* groom;
    bool usesGuides = false;
  };
  std::vector<Wanted> wanted;
  source_.styled = source_.coloured = false;
  for (const Groom* groom : grooms) {
    const auto found = std::ranges::find(wanted, Key(*groom), &Wanted::key);
    Wanted& shared = found != wanted.end() ? *found : wanted.emplace_back(Wanted{Key(*groom), groom});
    shared.usesGuides |= usesGuides(*groom);
    source_.curve = groom->curve;
    source_.styled |= shared.usesGuides;
    source_.coloured |= groom->fibre.dye || (source_.grown ? showsOwnColours(*groom) : hasVertexColours(*groom->shape));
  }

  const auto shapeOf = [](const auto& each) { return each.key.shape.get(); };
  if (!std::ranges::equal(entries_, wanted, {}, shapeOf, shapeOf)) {
    entries_.clear();
    for (const Wanted& each : wanted) entries_.push_back({each.key});
    try {
      uploadShapes();
    } catch (...) {
      entries_.clear();  // so that a second try starts again
      throw;
    }
  }
  const auto poseOf = [](const auto& each) { return each.key.pose; };
  source_.deforming = tracksMotion && !std::ranges::equal(entries_, wanted, {}, poseOf, poseOf);
  if (tracksMotion) keepLastFrame();

  std::vector<vec4> waves;
  for (size_t i = 0; i < wanted.size(); ++i) {
    Entry& entry = entries_[i];
    const Groom& groom = *wanted[i].groom;
    entry.key = wanted[i].key;
    waves.emplace_back(vec3(packRipple(groom.style.wave)), wanted[i].usesGuides);
    // Stored strands that do not use their guides leave them at rest, and so upload nothing but their points.
    uploadGuides(entry, wanted[i].usesGuides ? groom : Groom{.shape = groom.shape, .curve = groom.curve});
    if (!source_.grown) uploadPoints(entry, groom);
  }
  waves_.assign<vec4>(waves);
}

const Batch::Entry& Batch::entryOf(const Groom& groom) const {
  return *std::ranges::find(entries_, Key(groom), &Entry::key);
}

// The copies are made ready even while nothing moves, so that motion never allocates.
void Batch::keepLastFrame() {
  for (const auto& [last, now] : {std::pair{&lastSections_, &sections_}, {&lastPoints_, &points_}}) {
    last->reserve(now->capacity());
    if (source_.deforming) last->buffer().copy(now->buffer());
  }
}

void Batch::uploadShapes() {
  std::vector<PackedPatch> patches;
  Offsets offsets;
  for (Entry& entry : entries_) {
    entry.offsets = offsets;
    entry.firstPatch = patches.size();
    packPatches(*entry.key.shape, offsets, patches);
  }
  patchCount_ = patches.size();
  sectionsAtRest_ = false;
  mostStations_ = 0;
  for (const PackedPatch& patch : patches) mostStations_ = std::max(mostStations_, patch.lastStation + 1);

  patches_.reserve(PATCH_TEXELS * patches.size());
  patches_.buffer().write<PackedPatch>(0, patches);
  knots_.reserve(kKnotTexels * offsets.knot);
  frames_.reserve(offsets.layer);
  along_.reserve(offsets.layer);
  sections_.reserve(size_t{SECTION_TEXELS} * offsets.section);
  boxes_.reserve(size_t{2} * STRETCHES * patchCount_);
  for (const Entry& entry : entries_) along_.buffer().write<float>(entry.offsets.layer, entry.key.shape->along);
  if (source_.grown) {
    uploadCornerColours(offsets.section);
  } else {
    uploadStoredStrands();
  }
}

void Batch::uploadCornerColours(size_t sections) {
  if (std::ranges::none_of(entries_, [](const Entry& entry) { return hasVertexColours(*entry.key.shape); })) return;

  // Shapes with no colours get white, which loses to any other colour at the same depth: see raster/vertex_colour.glsl.
  std::vector<uvec4> texels(sections, uvec4(UINT32_MAX));
  for (const Entry& entry : entries_) {
    std::ranges::transform(cornerColoursOf(*entry.key.shape), texels.begin() + entry.offsets.section, packCorners);
  }
  vertexColours_.reserve(texels.size());
  vertexColours_.buffer().write<uvec4>(0, texels);
}

void Batch::uploadStoredStrands() {
  size_t pointCount = 0;
  for (const Entry& entry : entries_) pointCount += entry.key.shape->stored->points.size();
  points_.reserve(pointCount);
  vertexColours_.reserve(source_.coloured ? pointCount : 0);

  std::vector<uvec2> records;
  std::vector<vec4> boxes;
  uint32_t firstPoint = 0;
  for (Entry& entry : entries_) {
    const Strands& strands = *entry.key.shape->stored;
    entry.firstPoint = firstPoint;
    points_.buffer().write<vec3>(firstPoint, strands.points);
    entry.widest = strands.widths().empty() ? 0 : std::ranges::max(strands.widths());
    if (source_.coloured) vertexColours_.buffer().write<uvec2>(firstPoint, packColoursAndWidths(strands, entry.widest));
    for (const uint32_t strand : entry.key.shape->storedOrder) {
      records.push_back(packStrand(strands, strand) + uvec2(firstPoint, 0));
    }
    for (const Box& box : entry.key.shape->storedBounds) {
      boxes.insert(boxes.end(), {vec4(box.centre(), 0), vec4(box.size() / 2.f, 0)});
    }
    firstPoint += strands.points.size();
  }
  strands_.reserve(records.size());
  strands_.buffer().write<uvec2>(0, records);
  storedBoxes_.reserve(boxes.size());
  storedBoxes_.buffer().write<vec4>(0, boxes);
}

void Batch::uploadGuides(Entry& entry, const Groom& groom) {
  const Fit fit{PoseStamp(groom), groom.curve};
  if (entry.fit == fit) return;
  const FittedGuides fitted = fitGuides(groom);
  std::vector<vec4> texels;
  texels.reserve(kKnotTexels * fitted.knots.size());
  for (const curve::Knot<float>& knot : fitted.knots) {
    texels.insert(texels.end(), {vec4(knot.point, knot.before), vec4(knot.a, knot.after), vec4(knot.b, 0)});
  }
  knots_.buffer().write<vec4>(kKnotTexels * entry.offsets.knot, texels);
  frames_.buffer().write<vec4>(entry.offsets.layer, fitted.frames);
  entry.fit = fit;
}

void Batch::uploadPoints(Entry& entry, const Groom& groom) {
  const Strands& strands = *groom.shape->stored;
  const Skinning* skinning = skinningOf(groom);
  if (!skinning) {
    entry.skinned.reset();
    entry.boxesAreStale |=
        entry.points.update(givenPointsOf(groom), strands.points, points_.buffer(), entry.firstPoint);
    return;
  }
  if (!entry.skinned || entry.skinned->roots() != skinning->roots) {
    entry.skinned.emplace(strands, skinning->roots, points_.buffer(), entry.firstPoint);
  }
  entry.points.forget();
  entry.boxesAreStale |= entry.skinned->update(givenPointsOf(groom), strands.points, groom.pose->skinning);
}

void Batch::bind() const {
  patches_.texture().bindSampler(PATCH_TEXTURE);
  knots_.texture().bindSampler(KNOT_TEXTURE);
  frames_.texture().bindSampler(ORIENTATION_TEXTURE);
  along_.texture().bindSampler(ALONG_TEXTURE);
  sections_.texture().bindSampler(SECTION_TEXTURE);
  boxes_.texture().bindSampler(BOX_TEXTURE);
  storedBoxes_.texture().bindSampler(STORED_BOX_TEXTURE);
  strands_.texture().bindSampler(STRAND_TEXTURE);
  points_.texture().bindSampler(POINT_TEXTURE);
  vertexColours_.texture().bindSampler(VERTEX_COLOUR_TEXTURE);
}

void Batch::bindLastFrame() const {
  lastSections_.texture().bindSampler(LAST_SECTION_TEXTURE);
  lastPoints_.texture().bindSampler(LAST_POINT_TEXTURE);
}

void Batch::runSections(gl::Programs& programs) {
  for (Entry& entry : entries_) {
    if (entry.skinned) entry.skinned->run(programs);
  }
  // Stored strands that do not use their guides need only that the sections are at rest, for the boxes.
  const bool unused = !source_.grown && !source_.styled;
  if (std::exchange(sectionsAtRest_, unused) && unused) return;
  bind();
  programs.use(variants::sections(source_));
  programs.set<uint32_t>("patchCount", patchCount_);
  programs.set<uint32_t>("mostStations", mostStations_);
  waves_.bindStorage(INPUT_STORAGE);
  sections_.texture().bindImage(OUTPUT_IMAGE);
  gl::dispatch(size_t{patchCount_} * mostStations_, GROUP);
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
}

void Batch::fitStoredBoxes(gl::Programs& programs, const Entry& entry) const {
  constexpr uint32_t kPointsAThread = 16384;  // well under the 65,000 rounds at which llvmpipe ends a loop
  const std::vector<Patch>& patches = entry.key.shape->patches;
  const uint32_t longestStretch = std::ranges::max(patches, {}, &Patch::segments).segments / STRETCHES + 3;
  const uint32_t pointsARound = kPointsAThread / std::ranges::max(patches, {}, &Patch::strands).strands;
  programs.use(variants::fitBoxes());
  programs.set<glm::uvec2>("patchRange", {entry.firstPatch, patches.size()});
  storedBoxes_.texture().bindImage(OUTPUT_IMAGE);
  for (uint32_t first = 0; first < longestStretch; first += pointsARound) {
    programs.set<glm::uvec2>("pointRange", {first, pointsARound});
    gl::dispatch(patches.size() * STRETCHES, GROUP);
    glMemoryBarrier(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT | GL_TEXTURE_FETCH_BARRIER_BIT);
  }
}

void Batch::runBoxes(gl::Programs& programs) {
  bind();
  for (Entry& entry : entries_) {
    if (entry.boxesAreStale) fitStoredBoxes(programs, entry);
    entry.boxesAreStale = false;
  }
  waves_.bindStorage(INPUT_STORAGE);
  programs.use(variants::boxes(source_.grown));
  programs.set<glm::mat3>("boxFromGroom", boxFromGroom_);
  programs.set<uint32_t>("patchCount", patchCount_);
  boxes_.texture().bindImage(OUTPUT_IMAGE);
  gl::dispatch(size_t{patchCount_} * STRETCHES, GROUP);
  glMemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
}

}  // namespace ringlet
