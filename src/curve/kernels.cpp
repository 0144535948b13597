// Compiles shaders/curve as C++, once in float and once in double.

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

#include "curve/spline.hpp"

namespace ringlet::curve {
namespace {

template <class Real>
using Points = std::span<const glm::vec<3, Real>>;

template <class Real>
struct Kernel {
  std::string_view shader;
  void (*fit)(Real parameter, Points<Real> points, bool closed, Knot<Real>* knots);
  Jet<Real> (*evaluate)(Real parameter, const Knot<Real>& from, const Knot<Real>& to, Real t);
};

template <class Real, class Shader>
void fitWith(Real parameter, Points<Real> points, bool closed, Knot<Real>* knots) {
  constexpr ptrdiff_t reach = Shader::REACH;
  const ptrdiff_t count = std::ssize(points);
  for (ptrdiff_t i = 0; i < count; ++i) {
    glm::vec<3, Real> window[2 * reach + 1];
    for (ptrdiff_t k = 0; k <= 2 * reach; ++k) {
      ptrdiff_t at = i + k - reach;
      if (at < 0 || at >= count) at = closed ? (at % count + count) % count : std::clamp<ptrdiff_t>(at, 0, count - 1);
      window[k] = points[at];
    }
    knots[i] = Shader{parameter}.fitKnot(window);
  }
}

template <class Real, class Shader>
constexpr Kernel<Real> kernelOf(std::string_view shader) {
  return {shader, fitWith<Real, Shader>, [](Real parameter, const Knot<Real>& from, const Knot<Real>& to, Real t) {
            return Shader{parameter}.evaluate(from, to, t);
          }};
}

// What shaders/curve/prelude.glsl gives to GLSL.
#define CONSTANT static constexpr
using std::abs, std::atan, std::clamp, std::cos, std::exp2, std::log2, std::max, std::min, std::pow, std::sin,
    std::sqrt;

namespace in_float {
using Real = float;
using Vec = glm::vec3;
using Knot = curve::Knot<Real>;
using Jet = curve::Jet<Real>;
constexpr bool IS_FLOAT = true;
#include "kernels.inc"
}  // namespace in_float

namespace in_double {
using Real = double;
using Vec = glm::dvec3;
using Knot = curve::Knot<Real>;
using Jet = curve::Jet<Real>;
constexpr bool IS_FLOAT = false;
#include "kernels.inc"
}  // namespace in_double

template <class Real>
std::span<const Kernel<Real>> allKernels() {
  if constexpr (std::is_same_v<Real, float>) {
    return in_float::kKernels;
  } else {
    return in_double::kKernels;
  }
}

template <class Real>
const Kernel<Real>& kernelFor(const Type& type) {
  static const auto byFamily = [] {
    std::vector<const Kernel<Real>*> kernels;
    for (const Family& family : families()) {
      kernels.push_back(&*std::ranges::find(allKernels<Real>(), family.shader, &Kernel<Real>::shader));
    }
    return kernels;
  }();
  return *byFamily[&type.family() - families().data()];
}

}  // namespace

template <class Real>
void fit(const Type& type, std::span<const glm::vec<3, Real>> points, bool closed, std::vector<Knot<Real>>& knots) {
  const size_t first = knots.size();
  knots.resize(first + points.size());
  kernelFor<Real>(type).fit(static_cast<Real>(type.parameter()), points, closed, knots.data() + first);
}

template <class Real>
Jet<Real> evaluate(const Type& type, const Knot<Real>& from, const Knot<Real>& to, Real t) {
  return kernelFor<Real>(type).evaluate(static_cast<Real>(type.parameter()), from, to, t);
}

template void fit<float>(const Type&, Points<float>, bool, std::vector<Knot<float>>&);
template void fit<double>(const Type&, Points<double>, bool, std::vector<Knot<double>>&);
template Jet<float> evaluate<float>(const Type&, const Knot<float>&, const Knot<float>&, float);
template Jet<double> evaluate<double>(const Type&, const Knot<double>&, const Knot<double>&, double);

}  // namespace ringlet::curve
