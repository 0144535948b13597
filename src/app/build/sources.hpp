#pragma once

#include <memory>
#include <string>
#include <vector>

#include "app/settings/parts.hpp"
#include "app/settings/settings.hpp"
#include "groom/model.hpp"
#include "groom/pose.hpp"
#include "io/read.hpp"

namespace ringlet {

// The hair of one kind from one file: either a hair mesh or stored strands.
struct HairSource {
  std::string name;
  std::shared_ptr<const HairMesh> mesh;
  std::shared_ptr<const Strands> stored;
  std::string basis;  // these three as in Model, but empty where the file is not to be believed
  std::optional<float> width;
  std::optional<glm::vec3> colour;
  bool usableWidths = false;         // whether the stored strands have widths of their own that are to be believed
  std::string rootRule;              // of the hair mesh
  std::optional<TracedHair> traced;  // likewise
  bool isExact = true;               // stored strands and explicit layers, whose points no default may move
  std::shared_ptr<const Mesh> head;  // the one in the same file, if there is one; it is also in Sources::heads

  Box bounds;
  float meanLength = 0;  // of paths()
  float rootArea = 0;    // of the hair mesh

  // What buildScene last made of this hair, kept so that it can hand out the same pointers again.
  struct Built {
    uint32_t strands = 0, segments = 0;
    std::optional<curve::Type> resampledAlong;
    std::shared_ptr<const Shape> shape;
    std::shared_ptr<const Pose> pose;
  };
  mutable Built built;

  const Strands& paths() const { return mesh ? mesh->guides : *stored; }
};

// One groom and the head under it, somewhere in the world. Instances of one hair source share its shape, and are quick
// to build, as long as they agree on the numbers of strands and segments.
struct Instance {
  size_t hair = 0;                 // in Sources::hair
  std::vector<size_t> heads;       // in Sources::heads
  glm::mat4 worldFromSource{1.f};  // rotation, even scale and translation only
  Settings settings;   // for its hair and heads: under the user's and over the preset's. The seeds are added.
  Settings own;        // of its [[groom]]: over the user's
  std::string preset;  // of its [[groom]]
};

// A head of a [[groom]] that has no hair, and so no instance.
struct BareHead {
  size_t head = 0;  // in Sources::heads
  glm::mat4 worldFromSource{1.f};
};

// Everything that was read, in the files' own coordinates. Copies share the geometry.
struct Sources {
  std::string preset;  // empty if the hair is from the user's files
  std::vector<HairSource> hair;
  std::vector<std::shared_ptr<const Mesh>> heads;
  std::vector<Instance> instances;  // if there are none, all the hair and heads stand once, where they were read
                                    // and so does any head that no instance has
  std::vector<BareHead> bareHeads;
  std::vector<FileParts> files;  // the user's hair files, in order
  Axis up = Axis::Y;             // as a file says, or else guessed
  std::vector<std::string> warnings;
};

// What becomes of a file that is given as hair, and has none, though a pattern could give it some.
enum class Hairless { Refused, Kept };

// The slow part: reads the files or the preset, the heads, and each groom's. Throws Error if one cannot be read, or if
// a file given as hair has none; UsageError if both files and a preset are asked for.
Sources loadSources(const Settings& settings, const io::Progress& progress = {}, Hairless hairless = Hairless::Refused);

// Whether both name the same hair files and presets, however these are to be read.
bool sameHair(const Settings& a, const Settings& b);

// Whether loadSources would read the same for both.
bool sameSources(const Settings& a, const Settings& b);

// The sources of one model that is already in memory. It need not hold any hair.
Sources sourcesOf(Model model, const std::string& name);

// How the settings want hair files read. Loads their heads.
io::ReadOptions readOptionsOf(const Settings& settings, const io::Progress& progress = {});

}  // namespace ringlet
