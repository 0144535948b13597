#pragma once

#include <deque>

#include "groom/growth/segment_lod.hpp"
#include "render/gpu_scene/batch.hpp"

namespace ringlet {

// What one launch draws: those of a batch's grooms that lie in one page of uniforms.
struct BatchWork {
  Batch* batch = nullptr;
  size_t index = 0;  // among the frame's launches
  uint32_t firstGroom = 0;
  uint32_t endGroom = 0;
  uint32_t blocks = 0;
  uint32_t parts =
      1;  // its launch is split into this many, since a system resets a GPU that spends seconds on one command
  bool sliced = false;  // some run may cover so many pixels that threads should share it
};

// The scene's hair on the GPU, as one frame is to draw it.
class GpuScene {
 public:
  // Uploads what is new, and chooses each groom's level of detail.
  void update(const DrawList& list, const Frame& frame);

  // Evaluates the guides of every batch, and bounds its patches.
  void runGuides(gl::Programs& programs);

  std::span<const BatchWork> work() const { return work_; }
  void bind(const BatchWork& work) const;

  // The scene's grooms as the shaders number them, for as long as the draw list lives.
  std::span<const Placed<Groom>* const> grooms() const { return grooms_; }
  std::span<const shader::PackedGroom> packed() const { return packed_; }
  const SegmentLod& segmentLodOf(uint32_t groom) const { return segmentLods_[segmentLodIndices_[groom]]; }

  std::span<const Box> viewBounds() const { return viewBounds_; }
  variants::VisibilityFormat format() const { return format_; }

 private:
  void addBatches(bool grown, const DrawList& list, const Frame& frame);
  void addBatch(Batch& batch, std::span<const Placed<Groom>* const> grooms, const Frame& frame);
  void addWork(Batch& batch, std::span<const Placed<Groom>* const> grooms, const Frame& frame);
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
