#pragma once

#include <filesystem>

#include "app/settings/settings.hpp"

// Settings as TOML: see docs/scene-files.md.
namespace ringlet {

// The newest format that this release reads, and the one that it writes.
constexpr int kSceneFileVersion = 1;

// By its name alone: whether it ends in .toml.
bool isSceneFile(const std::filesystem::path& path);

// Whether a [[groom]] may have its own value of this: parts, hair, style and material.
bool isGroomSetting(const Setting& setting);

// The paths in the result are ready to open from the working folder. Reads none of them.
// Throws Error, never UsageError, with the file, the line and the cause.
Settings readSceneFile(const std::filesystem::path& path);

// Writes what differs from Settings{}, exactly, with paths relative to the file. Throws Error.
void writeSceneFile(const std::filesystem::path& path, const Settings& settings);

}  // namespace ringlet
