#pragma once

#include <map>

#include "app/settings/parts.hpp"
#include "app/settings/settings.hpp"
#include "ringlet/files.hpp"

namespace ringlet {

// Where the settings for a part of the scene come from, besides the user's own.
struct Scope {
  std::optional<size_t> groom;  // its place in Settings::grooms, whose settings win over the user's
  Settings member;              // of one head of a crowd: under the user's, and over the preset's
  std::string preset;           // empty for files
};

// The animation of one file.
struct Recording {
  NodeId first;  // where the nodes of the timeline's scene start in the whole one
  std::shared_ptr<const Timeline> timeline;
};

// What the settings name, as it was read and placed. The rest of the settings have yet to be applied.
struct Loaded {
  Scene scene;
  std::map<NodeId, Scope> scopes;  // each holds for a node and all under it
  std::string preset;              // empty unless the whole scene is one
  std::vector<FileParts> files;    // the user's hair files, in order
  Axis up = Axis::Y;               // as a file says, or else guessed
  std::vector<std::string> warnings;
  std::vector<Recording> recordings;
  bool facesBack = false;  // the first file's character faces away from where the camera usually is
};

// That of the node or of its nearest ancestor. Null for the scene's own files and heads, which stay where they are.
const Scope* scopeOf(const Loaded& loaded, NodeId node);

// Of the grooms that share a shape, the first.
std::vector<Placed<Groom>> distinctGrooms(const Loaded& loaded);

// What becomes of a file that is given as hair, and has none, though a pattern could give it some.
enum class Hairless { Refused, Kept };

using ReadProgress = decltype(ReadOptions::progress);

// The slow part: reads the files or the preset, the heads, and each groom's. Throws Error if one cannot be read, or if
// a file given as hair has none; UsageError if both files and a preset are asked for.
Loaded load(const Settings& settings, const ReadProgress& progress = {}, Hairless hairless = Hairless::Refused);

// The same, with another way to read the hair files, some of which may be in memory.
using FileReader = std::function<Reading(const std::string& file, const ReadOptions&)>;
Loaded loadThrough(const FileReader& read, const Settings& settings);

// For one file that has been read already. It need not hold any hair.
Loaded load(Reading reading, const std::string& name);

// How the settings want hair files read. Loads their heads.
ReadOptions readOptionsOf(const Settings& settings, const ReadProgress& progress = {});

}  // namespace ringlet
