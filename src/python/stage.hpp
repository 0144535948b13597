#pragma once

#include <mutex>

#include "app/animation.hpp"
#include "app/export.hpp"
#include "io/formats/strand_file.hpp"
#include "io/nodes/strand_motion.hpp"

namespace ringlet::python {

// What a script gives in place of a file: nothing, strands, or the text of an OBJ mesh.
using InMemory = std::variant<std::monostate, io::StrandFile, std::string>;

// A project, as a script keeps it from call to call. Any thread may use it.
class Stage {
 public:
  Stage(std::vector<Assignment> assignments, InMemory hair);

  const std::vector<std::string>& warnings() const { return project_.loaded.warnings; }

  // With no time, a head that has keys stays where it was built.
  Export exportAt(std::optional<double> seconds, const ExportOptions& options);

  // With no camera, that of the settings is used, at their size or at this one.
  Moment momentAt(double seconds, const std::optional<Pinhole>& camera, std::optional<glm::ivec2> size);

  // The number of points in each strand that `move` takes. Empty unless the hair is one groom of stored strands.
  std::vector<int32_t> movableCounts();
  void move(std::vector<glm::vec3> points);

 private:
  Reading readMemory(InMemory hair, const ReadOptions& options);

  std::mutex mutex_;
  Project project_;
  Animation animation_;
  std::optional<glm::ivec2> askedSize_;  // in the settings

  // Strands from memory may have been turned root first, and new points are turned in the same way.
  struct Given {
    Scene scene;
    Strands strands;
    io::StrandMotion motion;
  };
  std::optional<Given> given_;
};

}  // namespace ringlet::python
