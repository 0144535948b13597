#pragma once

#include <optional>
#include <string>

#include "ringlet/box.hpp"
#include "ringlet/points.hpp"
#include "ringlet/shape.hpp"
#include "ringlet/style.hpp"

namespace ringlet {

// The material of a strand.
struct Fibre {
  float melanin = 0.55f;  // 0 to 1, as in Blender's Principled Hair
  float redness = 0.3f;
  std::optional<glm::vec3> colour;  // sRGB: what the hair shows under an even white sky; replaces the pigments
  bool storedColours = false;       // the shape's own colours, where it has them, take the place of both
  bool apparentColours = false;     // has no effect: every colour is what the hair looks like
  float roughness = 0.3f;           // along the strand
  float radialRoughness = 0.3f;     // round it
  float tilt = 2;                   // of the cuticle, in degrees
  float variation = 0;              // of the pigment from strand to strand, 0 to 1
  float tipFade = 0;                // how much paler the tip is than the root, -1 to 1
  float grey = 0;                   // the share of the strands that have no pigment
  std::optional<glm::vec3> dye;     // sRGB: the colour that strands change to, towards the tip
  float dyeStart = 0.5f;            // where that is half done, from 0 at the root to 1 at the tip
  float palest = 1;  // pale colours are dimmed so that white becomes this, for lights that would wash them out

  bool operator==(const Fibre&) const = default;
};

// What was learnt by tracing locks over an artist's surface.
struct TracedHair {
  glm::vec3 up;          // as the locks were combed
  Box head;              // round the hollow that the hair wraps; empty if it has none
  float sheetThickness;  // a bundle's root area, divided by this, is the width of opaque surface that it stands for
};

// What a file said of its hair, and how the hair was understood. Drawing ignores it; guesses go by it.
struct Origin {
  std::string file;
  std::string basis;                 // the curve type that the file names, if it names one
  std::optional<float> width;        // one diameter for all strands, as the file says it, however absurd
  std::string rootRule;              // which rule told a hair mesh's roots from its tips
  std::optional<TracedHair> traced;  // if any of the hair mesh was
  bool exact = true;                 // the file spells out the points, as it does for strands and explicit layers

  Box bounds;            // these two leave out the few strands that lie far from the rest
  float meanLength = 0;  // of the strands or guides
  float rootArea = 0;    // of a hair mesh

  std::optional<float> metresPerUnit;  // if the format says
  bool lostKnots = false;              // the file's knots or handles were left out; see ReadOptions::sampleCurves
};

// What binding and simulation have done to a groom. See ringlet/motion.hpp.
struct Pose;

// One head of hair. Lengths are in its node's units. It is cheap to copy, since copies share the geometry.
struct RINGLET_API Groom {
  std::shared_ptr<const Shape> shape;
  curve::Type curve;
  Style style;
  Fibre fibre;
  float rootWidth = 1e-4f;  // diameters
  float tipWidth = 1e-4f;
  bool storedWidths = false;  // the shape's own widths, where it has them, take the place of those two
  uint32_t seed = 0;          // chooses the random numbers of growth and styling

  // Empty at rest. Or else new positions for the points that the shape was made from, in the same order: those of the
  // stored strands, of the hair mesh's guides, or of the guides that were filled.
  Points points;

  std::shared_ptr<const Pose> pose;      // null at rest
  std::shared_ptr<const Origin> origin;  // null unless it was read from a file
};

// Holds every control point, whatever the style does to it.
RINGLET_API Box boundsOf(const Groom& groom);

// The groom's styled control points, worked out on the CPU by the code that the GPU runs. Stored strands keep their
// order. Grown ones come in an order whose every prefix is well spread, and inherit the attributes of their guides.
RINGLET_API Strands controlPoints(const Groom& groom);

// The curves through these control points: `samples` points a segment, at t = 0, 1/samples, ..., then the last point.
// A closed strand stays closed, and so holds its first point once. Attributes are interpolated.
RINGLET_API Strands sampleCurves(const Strands& strands, const curve::Type& curve, uint32_t samples);

// As few of each strand's points as leave all of them within `tolerance` of the curve through those that are kept. The
// ends stay, and so do the attributes of the points that do. A b-spline passes near its points, not through them, so
// it keeps all those that it cannot come close enough to. Throws UsageError unless the tolerance is 0 or more.
RINGLET_API Strands simplified(const Strands& strands, const curve::Type& curve, float tolerance);

// Moves the points, and scales the widths with them.
RINGLET_API void transform(Strands& strands, const glm::mat4& matrix);

}  // namespace ringlet
