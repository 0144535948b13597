#pragma once

#include "ringlet/files.hpp"

namespace ringlet::io {

// Gives a reading's stored strands the points of another moment, tidied as those of the first were.
class StrandMotion {
 public:
  // `inFile` is the first moment, before it was tidied. Only its points count.
  StrandMotion(const Reading& reading, const Strands& inFile, bool flipsAll);

  // `scene` is the reading's, at rest.
  void pose(Scene& scene, Strands strands) const;

 private:
  void tidy(Strands& strands) const;

  std::optional<NodeId> node_;
  std::vector<Part> parts_;
  bool flipsAll_;
  std::vector<bool> turned_;  // for each strand of the first moment
};

}  // namespace ringlet::io
