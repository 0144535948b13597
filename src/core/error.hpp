#pragma once

#include <stdexcept>

namespace ringlet {

// The input or the machine is at fault. The message is for the user: "bob.obj:212: face uses vertex 9001, ...".
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The call is at fault: an unknown name, or a value out of range.
struct UsageError : Error {
  using Error::Error;
};

}  // namespace ringlet
