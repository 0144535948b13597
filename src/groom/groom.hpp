#pragma once

#include <glm/mat4x4.hpp>
#include <optional>

#include "groom/pose.hpp"
#include "ringlet/style.hpp"

namespace ringlet {

// What a strand is made of.
struct Fibre {
  float melanin = 0.55f;  // 0 to 1, as in Blender's Principled Hair
  float redness = 0.3f;
  std::optional<glm::vec3> colour;  // sRGB; takes the place of the pigments
  bool storedColours = false;       // the shape's own colours, where it has them, take the place of both
  bool apparentColours = false;     // those colours are what the hair should look like, as a texture's are, not albedos
  float roughness = 0.3f;           // along the strand
  float radialRoughness = 0.3f;     // round it
  float tilt = 2;                   // of the cuticle, in degrees
  float variation = 0;              // of the pigment from strand to strand, 0 to 1
  float tipFade = 0;                // how much paler the tip is than the root, -1 to 1

  bool operator==(const Fibre&) const = default;
};

// One head of hair.
struct Groom {
  std::shared_ptr<const Shape> shape;
  std::shared_ptr<const Pose> pose;
  Style style;
  Fibre fibre;
  float rootWidth = 1e-4f;  // diameters
  float tipWidth = 1e-4f;
  bool storedWidths = false;  // the shape's own widths, where it has them, take the place of those two
  uint32_t seed = 0;
  glm::mat4 worldFromGroom{1.f};  // rotation, even scale and translation only
};

inline bool showsOwnColours(const Groom& groom) { return groom.fibre.storedColours && !groom.shape->colours().empty(); }

float scaleOf(const Groom& groom);  // of worldFromGroom
void moveToWorld(const Groom& groom, Strands& strands);

// In world space. Holds every control point, whatever the style does to it.
Box boundsOf(const Groom& groom);

// The groom's styled control points in world space, worked out on the CPU by the code that the GPU runs. Stored strands
// keep their order and attributes; grown ones come in an order whose every prefix is well spread, with the
// attributes of their guides.
Strands controlPoints(const Groom& groom);

// The curves through these control points: `samples` points a segment, at t = 0, 1/samples, ..., then the last point.
// A closed strand stays closed, and so holds its first point once. Attributes are interpolated.
Strands sampleCurves(const Strands& strands, const curve::Type& curve, uint32_t samples);

// The same with every point left at zero, for the caller to evaluate. Reads none of the control points' positions.
Strands sampleLayout(const Strands& strands, uint32_t samples);

}  // namespace ringlet
