#include "python/device.hpp"

#include <atomic>

namespace ringlet::python {
namespace {

std::atomic<bool> driverUsed = false, driverOrphaned = false;

void useDriver() {
  if (driverOrphaned) {
    throw DeviceError(
        "this process was forked after its parent had used OpenGL, which does not survive a fork; start workers with "
        "multiprocessing's 'spawn' or 'forkserver', or draw only in the workers");
  }
  driverUsed = true;
}

// Making a context loads OpenGL's functions, which all contexts share.
std::unique_lock<std::mutex> turnToOpen() {
  static std::mutex mutex;
  useDriver();
  return std::unique_lock(mutex);
}

}  // namespace

class Device::Turn {
 public:
  explicit Turn(Device& device) : context_(*device.context_), lock_(device.mutex_, std::defer_lock) {
    useDriver();
    lock_.lock();
    context_.makeCurrent();
  }
  Turn(const Turn&) = delete;
  Turn& operator=(const Turn&) = delete;
  ~Turn() { context_.release(); }

 private:
  gl::HeadlessContext& context_;
  std::unique_lock<std::mutex> lock_;
};

Device::Device(size_t number) {
  const auto lock = turnToOpen();
  context_ = std::make_unique<gl::HeadlessContext>(number);
  context_->release();
  const Turn turn(*this);
  renderer_ = std::make_unique<Renderer>();
}

Device::~Device() {
  try {
    const Turn turn(*this);
    renderer_.reset();
  } catch (const Error&) {
    // With no context to free them in, they are left to the end of the process.
    std::ignore = renderer_.release();
    std::ignore = context_.release();
  }
}

Device::Drawn Device::draw(Moment moment, uint32_t averaged) {
  const Turn turn(*this);
  moment.view.outputs.colour = true;
  moment.view.temporal = false;  // no frame follows this one, and alone it is sharper so
  renderer_->resetHistory();
  for (uint32_t refinement = averaged > 1 ? 1 : 0; refinement < averaged; ++refinement) {
    renderer_->draw(moment.scene, moment.view, refinement);
  }
  return {renderer_->read(), renderer_->readColour()};
}

Maps Device::drawMaps(const Moment& moment) {
  const Turn turn(*this);
  return renderer_->drawMaps(moment.scene, moment.view);
}

std::vector<gl::Device> Device::all() {
  const auto lock = turnToOpen();
  return gl::devices();
}

void Device::noteFork() { driverOrphaned = driverUsed.load(); }

}  // namespace ringlet::python
