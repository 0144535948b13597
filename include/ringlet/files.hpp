#pragma once

#include <filesystem>
#include <functional>

#include "ringlet/maps.hpp"
#include "ringlet/part.hpp"
#include "ringlet/scene.hpp"
#include "ringlet/timeline.hpp"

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

  // No curve type follows the knots of an Alembic file's NURBS, or the handles of its Bezier curves. With this, their
  // strands are points on the true curve. Without it, they are the file's control points, less any handles.
  bool sampleCurves = false;
};

// What a file holds, and how it was understood.
struct Reading {
  Scene scene;         // grooms and solids in the file's own coordinates; each groom has an origin
  std::string format;  // "obj", "hair", ...
  std::vector<Part> parts;
  std::optional<glm::vec3> up;        // if the file says
  std::vector<std::string> warnings;  // what was worked round; each starts with the file's name

  std::shared_ptr<const Timeline> timeline;  // null unless something in the file moves
  std::optional<glm::vec3> front;            // the way that a character faces, if the format says
};

// The grooms are as the file describes them, however absurd its widths are, and a hair mesh grows a fixed number of
// strands. For a scene with good guesses and lights, see loadScene in ringlet/load.hpp.
RINGLET_API Reading readScene(const std::filesystem::path& path, const ReadOptions& options = {});

// The same from bytes in memory, which never lead to another file. `name` is for messages, and for its extension.
RINGLET_API Reading parseScene(std::string_view bytes, const std::string& name, const ReadOptions& options = {});

// Reads an OpenEXR or Radiance .hdr picture, for makeSky. One that is over 4096 wide is averaged down.
RINGLET_API SkyMap readSkyMap(const std::filesystem::path& path);

struct CameraFile {
  struct Shot {
    std::string image;  // the name of the photograph
    Pinhole camera;
  };

  std::vector<Shot> shots;            // in the file's order
  std::vector<std::string> warnings;  // of lens distortion, which is ignored
};

// Reads a NeRF transforms.json, or COLMAP's cameras.txt and images.txt given their folder. `size` is for a file that
// gives only an angle; without it, that of the first photograph is used, or else 800 by 800.
RINGLET_API CameraFile readCameras(const std::filesystem::path& path, std::optional<glm::ivec2> size = {});

// Writes .npz or .exr, by the extension. Throws UsageError for another, or if a map is not complete.
RINGLET_API void writeMaps(const std::filesystem::path& path, const Maps& maps);

// What holds for all the strands that are written. Their own widths and colours, if they have any, win.
struct WriteOptions {
  float width = 0;          // a diameter; 0 if unknown
  glm::vec3 colour{0.5f};   // sRGB
  glm::vec3 up{0};          // zero if unknown
  std::string basis;        // the name of the curve type that the points are meant for; empty if any
  float metresPerUnit = 1;  // for formats that must state it
};

// Writes the format that the extension names: .abc, .hair, .ply, .obj, .usda, .npy, .data or Mitsuba's .txt. Only .abc,
// .ply and .usda hold every attribute. Returns a warning for whatever the format lost or changed. Throws UsageError for
// another extension, and Error for strands that fail their check or that the format cannot hold; an old file then stays
// as it was.
RINGLET_API std::vector<std::string> writeStrands(const std::filesystem::path& path, const Strands& strands,
                                                  const WriteOptions& options = {});

// Strands over time. Their number may change from frame to frame, and may be 0.
struct StrandFrames {
  size_t count = 1;
  double start = 0;  // the time of the first, in seconds
  double fps = 30;
  std::function<Strands(size_t frame)> strandsAt;  // called once for each frame, in order
};

// Writes an Alembic file as the frames come, so that memory does not grow with their number. It fails as writeStrands
// does, and lets through whatever `strandsAt` throws.
RINGLET_API void writeStrandFrames(const std::filesystem::path& path, const StrandFrames& frames,
                                   const WriteOptions& options = {});

}  // namespace ringlet
