#pragma once

#include <deque>

#include "groom/growth/segment_lod.hpp"
#include "render/gpu_scene/batch.hpp"

namespace ringlet {

// A batch's part in one frame.
struct BatchWork {
  Batch* batch = nullptr;
  size_t index = 0;  // among the frame's batches
  uint32_t firstGroom = 0;
  uint32_t endGroom = 0;
  uint32_t blocks = 0;
  uint32_t parts =
      1;  // its launch is split into this many, since a system resets a GPU that spends seconds on one command
  glm::mat3 boxFromGroom{1.f};  // a rotation, which turns the first groom to the view
  bool sliced = false;          // some run may cover so many pixels that threads should share it
  bool wide = false;            // some strand is wider than a pixel, or crosses the near plane
};

// The scene's hair on the GPU, as one frame is to draw it.
class GpuScene {
 public:
  // Uploads what is new, chooses each groom's level of detail, and binds the grooms.
  void update(const DrawList& list, const Frame& frame);

  std::span<const BatchWork> work() const { return work_; }

  // The scene's grooms as the shaders number them, for as long as the draw list lives.
  std::span<const Placed<Groom>* const> grooms() const { return grooms_; }
  std::span<const shader::PackedGroom> packed() const { return packed_; }
  const SegmentLod& segmentLodOf(uint32_t groom) const { return segmentLods_[segmentLodIndices_[groom]]; }

  std::span<const Box> viewBounds() const { return viewBounds_; }
  variants::VisibilityFormat format() const { return format_; }

 private:
  void addBatches(bool grown, const DrawList& list, const Frame& frame);
  void addBatch(Batch& batch, std::span<const Placed<Groom>* const> grooms, const Frame& frame);
  size_t segmentLodFor(const Groom& groom);

  std::deque<Batch> grown_, stored_;  // one for each curve type in use
  std::vector<const Placed<Groom>*> grooms_;
  std::vector<shader::PackedGroom> packed_;
  std::vector<size_t> segmentLodIndices_;
  std::vector<BatchWork> work_;
  std::vector<Box> viewBounds_;
  std::vector<SegmentLod> segmentLods_;
  variants::VisibilityFormat format_;
  gl::Buffer buffer_;
};

}  // namespace ringlet
