#pragma once

#include "gl/objects.hpp"
#include "gl/shader_source.hpp"

namespace ringlet::gl {

// Compiles each variant when it is first used.
class Programs {
 public:
  // Makes the program current. Throws Error, with the driver's log, if it does not compile.
  void use(const ProgramSpec& spec);

 private:
  std::map<ProgramSpec, Handle> compiled_;
};

// Runs at least this many threads of a compute shader whose groups have `groupSize`. A row of groups is limited in
// length, so the shader numbers them by rows, and ignores the excess.
void dispatch(size_t threads, size_t groupSize);

}  // namespace ringlet::gl
