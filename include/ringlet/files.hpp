#pragma once

#include <filesystem>
#include <functional>

#include "ringlet/part.hpp"
#include "ringlet/scene.hpp"

// Hair and solids from files, and strands to them. The format is judged by content, then by extension. A bad file
// throws Error, with a message that starts with its name.
namespace ringlet {

struct ReadOptions {
  bool flip = false;    // swaps roots and tips
  uint32_t stride = 0;  // points a strand, in a file of loose points; 0 to find it
  PartChoices parts;
  std::optional<glm::vec3> up;  // to comb a surface by; guessed if it is not given

  // Told now and then what fraction of the file has been read. It may throw, to stop the reading.
  std::function<void(const std::string& name, double fraction)> progress;

  std::vector<std::shared_ptr<const Mesh>> heads;  // to tell roots from tips by
};

// What a file holds, and how it was understood.
struct Reading {
  Scene scene;         // grooms and solids in the file's own coordinates; each groom has an origin
  std::string format;  // "obj", "hair", ...
  std::vector<Part> parts;
  std::optional<glm::vec3> up;        // if the file says
  std::vector<std::string> warnings;  // what was worked round; each starts with the file's name
};

// The grooms are as the file describes them, however absurd its widths are, and a hair mesh grows a fixed number of
// strands. For a scene with good guesses and lights, see loadScene in ringlet/load.hpp.
RINGLET_API Reading readScene(const std::filesystem::path& path, const ReadOptions& options = {});

// The same from bytes in memory, which never lead to another file. `name` is for messages, and for its extension.
RINGLET_API Reading parseScene(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

// Reads an OpenEXR or Radiance .hdr picture, for makeSky. One that is over 4096 wide is averaged down.
RINGLET_API SkyMap readSkyMap(const std::filesystem::path& path);

// What holds for all the strands that are written. Their own widths and colours, if they have any, win.
struct WriteOptions {
  float width = 0;         // a diameter; 0 if unknown
  glm::vec3 colour{0.5f};  // sRGB
  glm::vec3 up{0};         // zero if unknown
  std::string basis;       // the name of the curve type that the points are meant for; empty if any
};

// Writes the format that the extension names: .hair, .ply, .obj, .usda, .npy or .data. Only .ply and .usda hold every
// attribute. Returns a warning for whatever the format lost or changed. Throws UsageError for another extension, and
// Error for strands that fail their check or that the format cannot hold; an old file then stays as it was.
RINGLET_API std::vector<std::string> writeStrands(const std::filesystem::path& path, const Strands& strands,
                                                  const WriteOptions& options = {});

}  // namespace ringlet
