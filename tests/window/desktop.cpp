#include "window/desktop.hpp"

#include <fmt/core.h>

#include <cstring>
#include <iterator>
#include <regex>

namespace ringlet::test {
namespace {

constexpr const char* kFindWindow = "search --onlyvisible --name Ringlet";

// Xvfb keeps its screen in an XWD file: big-endian header fields, a colour table, then the pixels.
enum XwdField { kHeaderBytes = 0, kBytesPerRow = 12, kColours = 19 };
constexpr size_t kBytesPerColour = 12;

size_t field(const std::string& xwd, XwdField index) {
  size_t value = 0;
  for (const char byte : xwd.substr(4 * index, 4)) value = value << 8 | static_cast<unsigned char>(byte);
  return value;
}

}  // namespace

double shareChanged(const Pixels& a, const Pixels& b) {
  double changed = 0;
  for (size_t i = 0; i < a.size(); ++i) {
    const auto differs = [&](int shift) {
      return std::abs(int(a[i] >> shift & 255) - int(b.at(i) >> shift & 255)) > 8;
    };
    changed += differs(0) || differs(8) || differs(16);
  }
  return changed / static_cast<double>(a.size());
}

// With -displayfd the server picks a free display, and prints its number once it is ready.
Desktop::Desktop(glm::ivec2 size)
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", fmt::format("{}x{}x24", size.x, size.y), "-fbdir", ".",
               "-nolisten", "tcp", "-noreset", "-nocursor"},
              {}, scratch_ / "server.log") {
  eventually([&] {
    const std::string output = server_.output();
    if (std::smatch line; std::regex_search(output, line, std::regex("(?:^|\n)([0-9]+)\n"))) display_ = line[1];
    return !display_.empty() || server_.exitCode();
  });
  if (display_.empty()) throw std::runtime_error("Xvfb did not start: " + server_.output());
}

Process Desktop::launch(std::vector<std::string> command, std::vector<std::string> environment) const {
  environment.push_back("DISPLAY=:" + display_);
  const auto log = scratch_ / (std::filesystem::path(command.front()).filename().string() + ".log");
  return {std::move(command), std::move(environment), log};
}

std::string Desktop::xdotool(const std::string& script) const {
  std::istringstream words("xdotool " + script);
  Process tool = launch({std::istream_iterator<std::string>(words), {}});
  if (!eventually([&] { return tool.exitCode().has_value(); }) || tool.exitCode() == 127) {
    throw std::runtime_error("xdotool did not run: " + tool.output());
  }
  return tool.exitCode() == 0 ? tool.output() : "";
}

void Desktop::moveTo(glm::ivec2 point) const { xdotool(fmt::format("mousemove {} {}", point.x, point.y)); }

void Desktop::click(glm::ivec2 point, int button) const { drag(point, point, button); }

void Desktop::drag(glm::ivec2 from, glm::ivec2 to, int button) const {
  xdotool(
      fmt::format("mousemove {0} {1} mousedown {4} mousemove {2} {3} mouseup {4}", from.x, from.y, to.x, to.y, button));
}

void Desktop::press(const std::string& keys) const { xdotool("key " + keys); }

void Desktop::resizeWindow(glm::ivec2 size) const {
  xdotool(fmt::format("{} windowsize {} {}", kFindWindow, size.x, size.y));
}

std::string Desktop::windowTitle() const { return xdotool(fmt::format("{} getwindowname", kFindWindow)); }

Pixels Desktop::capture(glm::ivec2 corner, glm::ivec2 size) const {
  const std::string xwd = contentsOf(scratch_ / "Xvfb_screen0");
  const size_t firstRow = field(xwd, kHeaderBytes) + kBytesPerColour * field(xwd, kColours);
  Pixels pixels(size.x * size.y);
  for (int y = 0; y < size.y; ++y) {
    const size_t start = firstRow + (corner.y + y) * field(xwd, kBytesPerRow) + corner.x * sizeof(uint32_t);
    std::memcpy(&pixels[y * size.x], &xwd.at(start), size.x * sizeof(uint32_t));
  }
  for (uint32_t& pixel : pixels) pixel &= 0xffffff;
  return pixels;
}

}  // namespace ringlet::test
