#pragma once

#include "gl/program.hpp"
#include "render/frame.hpp"
#include "render/variants.hpp"

namespace ringlet {

// The GPU's copy of the grooms that one shader can draw: all grown or all stored, and of one curve type. Each pass runs
// once for a batch, however many grooms it has. Grooms with the same pose and wave share their tables.
class Batch {
 public:
  explicit Batch(bool grown);

  // Uploads what is new.
  void update(std::span<const Groom* const> grooms);

  // Evaluates the guides.
  void runSections(gl::Programs& programs) const;

  // Bounds the patches by boxes along the given axes: those of the view make the tightest.
  void runBoxes(gl::Programs& programs, const glm::mat3& boxFromGroom) const;

  void bind() const;

  const variants::Source& source() const { return source_; }
  uint32_t firstPatch(const Groom& groom) const { return entryOf(groom).firstPatch; }
  float widestStored(const Groom& groom) const { return entryOf(groom).widest; }

 private:
  struct Entry {
    std::shared_ptr<const Shape> shape;
    std::shared_ptr<const Pose> pose;
    curve::Type curve;
    Ripple wave;
    shader::Offsets offsets;
    uint32_t firstPatch = 0;
    float widest = 0;
    bool fitted = false;  // whether the tables hold its guides

    bool serves(const Groom& groom) const {
      return shape == groom.shape && pose == groom.pose && wave == groom.style.wave;
    }
  };

  const Entry& entryOf(const Groom& groom) const;
  void uploadShapes();
  void uploadCornerColours(size_t sections);
  void uploadStoredStrands();
  void uploadPose(const Entry& entry) const;

  variants::Source source_;
  std::vector<Entry> entries_;
  uint32_t patchCount_ = 0;
  uint32_t mostStations_ = 0;

  gl::Buffer patches_;
  gl::Buffer waves_;
  gl::Table knots_{GL_RGBA32F};
  gl::Table frames_{GL_RGBA32F};
  gl::Table along_{GL_R32F};
  gl::Table sections_{GL_RGBA32F};
  gl::Table boxes_{GL_RGBA32F};
  gl::Table restBoxes_{GL_RGBA32F};
  gl::Table strands_{GL_RG32UI};
  gl::Table points_{GL_RGB32F};
  gl::Table vertexColours_;
};

}  // namespace ringlet
