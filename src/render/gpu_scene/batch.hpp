#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/gpu_scene/skinned_points.hpp"
#include "render/variants.hpp"

namespace ringlet {

// The GPU's copy of the grooms that one shader can draw: all grown or all stored, and of one curve type. Each pass runs
// once for a batch, however many grooms it has, except that deforming stored strands are skinned and bounded pose by
// pose. Grooms with the same pose and wave share their tables.
class Batch {
 public:
  explicit Batch(bool grown);

  // Uploads what is new. Points and guides that have moved are written in place. With `tracksMotion`, the batch
  // first keeps a copy of where they were.
  void update(std::span<const Groom* const> grooms, bool tracksMotion);

  // Evaluates the guides, and carries stored strands with their skins.
  void runSections(gl::Programs& programs);

  // The patches are bounded by boxes along the given axes: those of the view make the tightest.
  void alignBoxes(const glm::mat3& boxFromGroom) { boxFromGroom_ = boxFromGroom; }
  const glm::mat3& boxFromGroom() const { return boxFromGroom_; }
  void runBoxes(gl::Programs& programs);

  void bind() const;
  void bindLastFrame() const;  // in place of the boxes

  const variants::Source& source() const { return source_; }
  uint32_t firstPatch(const Groom& groom) const { return entryOf(groom).firstPatch; }
  float widestStored(const Groom& groom) const { return entryOf(groom).widest; }

 private:
  // What grooms must have in common to share their tables.
  struct Key {
    explicit Key(const Groom& groom) : shape(groom.shape), pose(groom), wave(groom.style.wave) {}
    bool operator==(const Key&) const = default;

    std::shared_ptr<const Shape> shape;
    PoseStamp pose;
    Ripple wave;
  };

  // What the tables hold the guides of.
  struct Fit {
    PoseStamp pose;
    curve::Type curve;

    bool operator==(const Fit&) const = default;
  };

  struct Entry {
    Key key;
    shader::Offsets offsets;
    uint32_t firstPatch = 0;
    uint32_t firstPoint = 0;
    float widest = 0;
    std::optional<Fit> fit;
    UploadedPoints points;
    std::optional<SkinnedPoints> skinned;  // which then writes the points
    bool boxesAreStale = false;            // its stored points have moved since they were bounded
  };

  const Entry& entryOf(const Groom& groom) const;
  void keepLastFrame();
  void uploadShapes();
  void uploadCornerColours(size_t sections);
  void uploadStoredStrands();
  void uploadGuides(Entry& entry, const Groom& groom);
  void uploadPoints(Entry& entry, const Groom& groom);
  void fitStoredBoxes(gl::Programs& programs, const Entry& entry) const;

  variants::Source source_;
  std::vector<Entry> entries_;
  uint32_t patchCount_ = 0;
  uint32_t mostStations_ = 0;
  bool sectionsAtRest_ = false;
  glm::mat3 boxFromGroom_{1.f};

  gl::Buffer waves_;
  gl::Table patches_{GL_RGBA32UI};
  gl::Table knots_{GL_RGBA32F};
  gl::Table frames_{GL_RGBA32F};
  gl::Table along_{GL_R32F};
  gl::Table sections_{GL_RGBA32F};
  gl::Table boxes_{GL_RGBA32F};
  gl::Table storedBoxes_{GL_RGBA32F};
  gl::Table strands_{GL_RG32UI};
  gl::Table points_{GL_RGB32F};
  gl::Table vertexColours_;
  gl::Table lastSections_{GL_RGBA32F};
  gl::Table lastPoints_{GL_RGB32F};
};

}  // namespace ringlet
