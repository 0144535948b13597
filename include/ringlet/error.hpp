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

}  // namespace ringlet
