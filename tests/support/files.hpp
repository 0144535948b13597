#pragma once

#include <gtest/gtest.h>

#include <filesystem>
#include <fstream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

namespace ringlet::test {

inline std::filesystem::path fixture(const std::string& name) {
  return std::filesystem::path(RINGLET_SOURCE_DIR) / "tests/fixtures" / name;
}

// Other people's files, which may lie beside the checkout but are never part of it.
inline std::filesystem::path outsideData(const std::string& name) {
  return std::filesystem::path(RINGLET_SOURCE_DIR) / "../shared" / name;
}

#define SKIP_WITHOUT_OUTSIDE_DATA() \
  if (!std::filesystem::exists(ringlet::test::outsideData("data"))) GTEST_SKIP() << "no outside data"

inline std::string contentsOf(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

template <class T>
std::string bytesOf(const std::vector<T>& values) {
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(T)};
}

// A new folder that is removed with all it holds.
class Scratch {
 public:
  Scratch() { std::filesystem::create_directories(folder_); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  const std::filesystem::path& folder() const { return folder_; }
  std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }
  std::filesystem::path write(const std::string& name, std::string_view bytes) const {
    std::ofstream(folder_ / name, std::ios::binary) << bytes;
    return folder_ / name;
  }

 private:
  std::filesystem::path folder_ =
      std::filesystem::temp_directory_path() / ("ringlet-test-" + std::to_string(std::random_device{}()));
};

}  // namespace ringlet::test
