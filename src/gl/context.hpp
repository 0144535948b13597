#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "ringlet/error.hpp"

namespace ringlet::gl {

struct Device {
  std::string name, version;
  bool software = false;
};

// All that have OpenGL 4.5, GPUs first. Throws Error if there are none.
std::vector<Device> devices();

// An OpenGL 4.5 core context that needs no display, current from the start. Throws Error if there is no such device.
class HeadlessContext {
 public:
  explicit HeadlessContext(size_t device = 0);
  ~HeadlessContext();

  // To pass it from thread to thread.
  void makeCurrent();
  void release();

 private:
  std::unique_ptr<class PlatformContext> context_;
};

// The likeliest remedy for a user who has no OpenGL 4.5, and for one who has been given a software driver.
std::string adviceOnDrivers();
std::string adviceOnSoftware();

// Loads OpenGL's functions for a context that someone else made current. Throws Error if it is older than 4.5.
using Function = void (*)();
void loadFunctions(Function (*addressOf)(const char*));

// Throws UsageError unless the functions have been loaded and a context is current, and DeviceError if that is lost.
void checkContext();

// Reads every error that OpenGL has noted, and returns the first. Throws DeviceError if the context is lost, and Error
// if the driver ran out of memory; `bytes` are what was last asked for, if that is known.
unsigned checkErrors(size_t bytes = 0);

std::string deviceName();
std::string driverVersion();  // OpenGL's version string
bool isSoftwareDriver();

// Whether RINGLET_GL_DEBUG is set. If so, contexts should be debug contexts, and loadFunctions turns on debug output:
// each error is printed to standard error as "OpenGL error: ..." and kept for takeErrors.
bool debugRequested();
std::vector<std::string> takeErrors();

// Waits for the GPU. Fails as checkErrors does.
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
