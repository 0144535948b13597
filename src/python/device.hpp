#pragma once

#include <mutex>

#include "app/project.hpp"
#include "gl/context.hpp"
#include "ringlet/renderer.hpp"

namespace ringlet::python {

// A renderer with a context of its own, which is current only during a call. Threads take turns.
class Device {
 public:
  explicit Device(size_t number);
  ~Device();

  struct Drawn {
    Image picture;
    std::vector<glm::vec4> colour;
  };

  // Depends on no earlier call.
  Drawn draw(Moment moment, uint32_t averaged);
  Maps drawMaps(const Moment& moment);

  static std::vector<gl::Device> all();

  // Call it in the child of a fork. A driver's threads do not survive one, so if any was used, all of this now throws.
  static void noteFork();

 private:
  class Turn;

  std::mutex mutex_;
  std::unique_ptr<gl::HeadlessContext> context_;
  std::unique_ptr<Renderer> renderer_;
};

}  // namespace ringlet::python
