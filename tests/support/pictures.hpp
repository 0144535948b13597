#pragma once

#include <filesystem>

#include "io/pictures/picture.hpp"

namespace ringlet::test {

inline Image pictureIn(const std::filesystem::path& path) {
  io::Source source(path);
  return io::readPicture(source);
}

}  // namespace ringlet::test
