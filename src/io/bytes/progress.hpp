#pragma once

#include <functional>
#include <string>

namespace ringlet::io {

// Told now and then what fraction of a file has been read.
using Progress = std::function<void(const std::string& name, double fraction)>;

}  // namespace ringlet::io
