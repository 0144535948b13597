#include "ringlet/scene.hpp"

#include <map>

namespace ringlet {

Box hairBounds(const Scene& scene) {
  Box box;
  for (const Groom& groom : scene.grooms) box.add(boundsOf(groom));
  return box;
}

Box boundsOf(const Scene& scene) {
  Box box = hairBounds(scene);
  std::map<const Mesh*, Box> known;
  for (const Head& head : scene.heads) {
    const auto [entry, isNew] = known.try_emplace(head.mesh.get());
    if (isNew) entry->second = boundsOf(head.mesh->positions);
    box.add(transformed(entry->second, head.worldFromMesh));
  }
  return box;
}

uint64_t strandCount(const Scene& scene) {
  uint64_t count = 0;
  for (const Groom& groom : scene.grooms) count += groom.shape->strands;
  return count;
}

uint64_t segmentCount(const Scene& scene) {
  uint64_t count = 0;
  for (const Groom& groom : scene.grooms) count += groom.shape->segments;
  return count;
}

Scene withCurve(Scene scene, const curve::Type& curve) {
  std::map<std::shared_ptr<const Pose>, std::shared_ptr<const Pose>> refitted;
  for (Groom& groom : scene.grooms) {
    if (groom.pose->curve == curve) continue;
    std::shared_ptr<const Pose>& pose = refitted[groom.pose];
    if (!pose) {
      std::vector<glm::vec3> points(groom.shape->guides.points.size());
      for (size_t i = 0; i < points.size(); ++i) points[i] = groom.pose->knots[i].point;
      pose = poseOf(*groom.shape, points, curve);
    }
    groom.pose = pose;
  }
  return scene;
}

}  // namespace ringlet
