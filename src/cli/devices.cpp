#include <fmt/core.h>

#include "cli/commands.hpp"
#include "cli/json.hpp"
#include "gl/context.hpp"

namespace ringlet::cli {

void devices(bool json) {
  Json list = Json::array();
  for (const gl::Device& device : gl::devices()) {
    if (!json)
      fmt::print("{}  {:<8}  {}, OpenGL {}\n", list.size(), device.software ? "software" : "GPU", device.name,
                 device.version);
    list.push_back(
        {{"number", list.size()}, {"name", device.name}, {"opengl", device.version}, {"software", device.software}});
  }
  if (json) fmt::print("{}", textOf(list));
}

}  // namespace ringlet::cli
