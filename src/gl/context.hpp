#pragma once

#include <memory>
#include <string>
#include <vector>

namespace ringlet::gl {

// An OpenGL 4.5 core context that needs no display, current while it lives. Throws Error if there is none to be had.
class HeadlessContext {
 public:
  HeadlessContext();
  ~HeadlessContext();

 private:
  struct Egl;
  std::unique_ptr<Egl> egl_;
};

// Loads OpenGL's functions for a context that someone else made current. Throws Error if it is older than 4.5.
using Function = void (*)();
void loadFunctions(Function (*addressOf)(const char*));

// Throws UsageError unless the functions have been loaded and a context is current.
void checkContext();

std::string deviceName();
std::string driverVersion();  // OpenGL's version string
bool isSoftwareDriver();

// Whether RINGLET_GL_DEBUG is set. If so, contexts should be debug contexts, and loadFunctions turns on debug output:
// each error is printed to standard error as "OpenGL error: ..." and kept for takeErrors.
bool debugRequested();
std::vector<std::string> takeErrors();

// Waits for the GPU. Throws Error if it ran out of memory.
void finish();

// The size of every live buffer and texture, and the number of live objects of any kind.
size_t allocatedBytes();
size_t liveObjects();

// What this process has asked of the GPU so far. The difference of two is what was done in between.
struct Traffic {
  uint64_t allocations;  // of buffers and textures
  uint64_t uploadedBytes;
};
Traffic traffic();

// When it dies, adds to a total what this thread has allocated meanwhile, less what it has freed.
class MemoryMeter {
 public:
  explicit MemoryMeter(size_t& total);
  ~MemoryMeter();
  MemoryMeter(const MemoryMeter&) = delete;
  MemoryMeter& operator=(const MemoryMeter&) = delete;

 private:
  size_t& total_;
  size_t start_;
};

}  // namespace ringlet::gl
