#pragma once

#include <stdexcept>

#include "ringlet/api.hpp"

namespace ringlet {

// The input or the machine is at fault. The message is for the user: "bob.obj:212: face uses vertex 9001, ...".
struct RINGLET_API Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The call is at fault: an unknown name, or a value out of range.
struct RINGLET_API UsageError : Error {
  using Error::Error;
};

// The OpenGL context is lost, as when the system resets a GPU. Nothing more can be drawn in it.
struct RINGLET_API DeviceError : Error {
  using Error::Error;
};

}  // namespace ringlet
