#pragma once

#include <memory>

#include "app/project.hpp"

namespace ringlet {

// Whether anything changes with time: a file, the hair, the head or the camera. What the preset asks for counts.
bool isAnimated(const Project& project);

// Moves a project through time. It keeps the simulation from call to call, for as long as that holds for the project.
class Animation {
 public:
  Animation();
  Animation(Animation&&) noexcept;
  Animation& operator=(Animation&&) noexcept;
  ~Animation();

  // Depends on its arguments alone, never on earlier calls. The simulation goes forward in fixed steps from where it
  // is, so the cost is that of the time in between; an earlier time starts it again from 0. Throws UsageError for keys
  // that make no motion.
  Moment at(const Project& project, double seconds);

  // How many steps have been simulated in all.
  uint64_t steps() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace ringlet
