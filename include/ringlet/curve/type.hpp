#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace ringlet::curve {

struct Parameter {
  std::string_view name;
  double standard, low, high;
  bool whole = false;  // only whole numbers will do
};

// One row of the list of curve types.
struct Family {
  std::string_view name;
  std::string_view shader;  // shaders/curve/types/SHADER.glsl; empty for a type that is solved globally, on the CPU
  std::string_view summary;
  double (*bulge)(double parameter);  // see Type::bulge
  std::optional<Parameter> parameter;
};

std::span<const Family> families();

// A family with its parameter: what "catmull-rom:0.25" names.
class Type {
 public:
  Type();  // the hybrid

  // From NAME or NAME:PARAMETER. Throws std::invalid_argument, with a message for the user.
  explicit Type(std::string_view name);

  const Family& family() const { return families()[family_]; }
  double parameter() const { return parameter_; }
  bool runsOnGpu() const { return !family().shader.empty(); }
  // Each segment stays this close to its chord, in units of the strand's longest chord. Infinite if nothing bounds it.
  double bulge() const { return family().bulge(parameter_); }
  std::string name() const;  // gives this type again; leaves out a standard parameter

  bool operator==(const Type&) const = default;

 private:
  size_t family_ = 0;  // an index, which holds in any library that has its own copy of the list
  double parameter_ = 0;
};

}  // namespace ringlet::curve
