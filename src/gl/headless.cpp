#include <fmt/core.h>

#include <algorithm>

#include "gl/platform.hpp"

namespace ringlet::gl {
namespace {

struct Opened {
  Device device;
  std::unique_ptr<PlatformContext> context;
};

// GPUs first. With `firstWillDo`, it stops as soon as it knows which comes first.
std::vector<Opened> openDevices(bool firstWillDo) {
  std::vector<Opened> all;
  std::optional<std::string> ofDefault;
  for (const Route& route : routes()) {
    if (firstWillDo && !all.empty() && (!all.back().device.software || route.kind == Route::Kind::Software)) break;
    std::unique_ptr<PlatformContext> context = route.open();
    if (!context || !context->makeCurrent()) continue;
    loadFunctions(functionNamed);
    const Device device{deviceName(), driverVersion(), isSoftwareDriver()};
    context->release();
    // Two GPUs may have the same name, but the default is always one of the others.
    const bool isDefault = route.kind == Route::Kind::Default;
    const bool isListed = std::ranges::any_of(all, [&](const Opened& each) { return each.device.name == device.name; });
    if (!isListed || !(isDefault || ofDefault == device.name)) all.push_back({device, std::move(context)});
    if (isDefault) ofDefault = device.name;
  }
  std::stable_partition(all.begin(), all.end(), [](const Opened& each) { return !each.device.software; });
  if (all.empty()) throw Error("Ringlet needs OpenGL 4.5, and no driver here offers it. " + adviceOnDrivers());
  return all;
}

}  // namespace

std::vector<Device> devices() {
  std::vector<Device> all;
  for (const Opened& each : openDevices(false)) all.push_back(each.device);
  return all;
}

HeadlessContext::HeadlessContext(size_t device) {
  std::vector<Opened> all = openDevices(device == 0);
  if (device >= all.size()) {
    std::string list;
    for (size_t i = 0; i < all.size(); ++i) list += fmt::format("{}{} is {}", i > 0 ? "; " : "", i, all[i].device.name);
    throw Error(fmt::format("there is no device {}: {}", device, list));
  }
  context_ = std::move(all[device].context);
  all.clear();
  makeCurrent();
  loadFunctions(functionNamed);
}

HeadlessContext::~HeadlessContext() = default;

void HeadlessContext::makeCurrent() {
  if (!context_->makeCurrent())
    throw DeviceError("cannot use the OpenGL context; is another one current on this thread?");
}

void HeadlessContext::release() { context_->release(); }

}  // namespace ringlet::gl
