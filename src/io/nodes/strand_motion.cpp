#include "io/nodes/strand_motion.hpp"

#include <algorithm>
#include <map>

#include "groom/shape.hpp"
#include "groom/strands.hpp"
#include "io/tidy/bad_strands.hpp"

namespace ringlet::io {
namespace {

bool differOnlyInPoints(const Strands& a, const Strands& b) {
  return a.starts == b.starts && a.closed == b.closed &&
         std::ranges::equal(a.attributes, b.attributes, [](const Attribute& x, const Attribute& y) {
           return x.name == y.name && x.values == y.values;
         });
}

}  // namespace

StrandMotion::StrandMotion(const Reading& reading, const Strands& inFile, bool flipsAll) : flipsAll_(flipsAll) {
  std::ranges::copy_if(reading.parts, std::back_inserter(parts_), [](const Part& part) { return part.triangles == 0; });
  for (const Placed<Groom>& groom : placed<Groom>(reading.scene)) {
    if (groom.shape->grown()) continue;
    node_ = groom.node;
    // The strands that were kept are still in the file's order.
    const Strands& kept = pathsOf(*groom.shape);
    turned_.resize(inFile.size());
    for (size_t i = 0, next = 0; i < inFile.size() && next < kept.size(); ++i) {
      const std::span<const glm::vec3> was = inFile[i], is = kept[next];
      const bool isSame = std::ranges::equal(was, is);
      turned_[i] = !isSame && std::equal(was.begin(), was.end(), is.rbegin(), is.rend());
      next += isSame || turned_[i];
    }
  }
}

void StrandMotion::tidy(Strands& strands) const {
  std::map<std::string, const Part*> byName;
  for (const Part& part : parts_) byName[part.name] = &part;
  std::vector<bool> skipped(strands.size());
  const Part* part = nullptr;
  for (size_t i = 0; i < strands.size(); ++i) {
    if (i == 0 || strands.groupOf(i) != strands.groupOf(i - 1)) part = byName[strands.groupName(i)];
    skipped[i] = part && part->role != PartRole::Hair;
    if (turned_.size() == strands.size() ? turned_[i] : flipsAll_ != (part && part->flipped)) flip(strands, i);
  }
  keepStrands(strands, [&](size_t i) { return !skipped[i]; });
  std::vector<std::string> unheard;
  dropBadStrands(strands, unheard);
}

void StrandMotion::pose(Scene& scene, Strands strands) const {
  if (!node_) return;
  tidy(strands);
  auto& groom = scene.get<Groom>(*node_);
  if (strands.empty()) {
    scene.nodes[*node_].content = std::monostate();
  } else if (const Strands& rest = pathsOf(*groom.shape); !differOnlyInPoints(strands, rest)) {
    groom.shape = storedShape(std::move(strands));
  } else if (strands.points != rest.points) {
    groom.points = Points(std::move(strands.points));
  }
}

}  // namespace ringlet::io
