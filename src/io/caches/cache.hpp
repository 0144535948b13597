#pragma once

#include <glm/mat4x4.hpp>

#include "io/bytes/source.hpp"
#include "io/nodes/claims.hpp"
#include "ringlet/files.hpp"

// A geometry cache: curves and meshes as Alembic and USD hold them, baked at some times. Nothing in it has been
// checked.
namespace ringlet::io {

// Values that come with some geometry. Their number tells their scope, since exporters leave that out or misname it.
struct Parameter {
  enum class Hint { None, PerCurve, PerVertex };  // for where two scopes have the same number

  Attribute values;
  Hint hint = Hint::None;
};

// The numbers are those of Alembic.
enum class Degree : uint8_t { Cubic, Linear, Variable };
enum class Basis : uint8_t { None, Bezier, BSpline, CatmullRom, Hermite, Power };

// How control points make a curve.
struct CurveForm {
  Degree degree = Degree::Cubic;
  Basis basis = Basis::None;
  bool closed = false;
  bool phantomEnds = false;  // an open B-spline or Catmull-Rom stops short of its first and last points, as in USD
  std::vector<float> knots, weights;
  std::vector<int32_t> orders;  // of a variable degree
};

struct CachedObject {
  std::string name, path;  // the path is for messages
  glm::dmat4 worldFromObject{1.};
  std::vector<glm::vec3> points;
  std::vector<int32_t> counts;  // of each curve's points, or each face's corners
};

void moveIntoWorld(std::span<glm::vec3> points, const glm::dmat4& worldFromObject);

struct CachedCurves : CachedObject {
  CurveForm form;
  std::vector<Parameter> parameters;  // colours are linear
};

struct CachedMesh : CachedObject {
  std::vector<int32_t> indices;
  bool clockwise = false;
  std::optional<Parameter> uvs, normals;
  std::vector<std::pair<std::string, std::vector<int32_t>>> faceSets;  // which name materials
};

class Cache {
 public:
  Cache() = default;
  Cache(const Cache&) = delete;
  Cache& operator=(const Cache&) = delete;
  virtual ~Cache() = default;

  // The time is in seconds from the first sample. Any thread may call these.
  virtual std::vector<CachedCurves> curvesAt(double seconds, bool hiddenToo) const = 0;
  virtual std::vector<CachedMesh> meshesAt(double seconds) const = 0;

  double duration = 0;
  Claims claims;
  bool claimsBasis = false;  // in place of the curves' own
};

// Each object of curves is a group of one groom. The reading's timeline keeps the cache.
Reading readCache(std::shared_ptr<const Cache> cache, const Source& source, const ReadOptions& options);
Mesh meshOf(const Cache& cache, const Source& source);

}  // namespace ringlet::io
