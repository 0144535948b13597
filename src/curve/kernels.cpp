// Compiles shaders/curve as C++, once in float and once in double.

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>

#include "curve/global.hpp"
#include "ringlet/curve/spline.hpp"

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
#define REACH_OF(needed, largest) (largest)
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

// The global types are solved in double, whatever the points are in.
template <class Real, auto solve>
void fitGlobally(Real /*parameter*/, Points<Real> points, bool closed, Knot<Real>* knots) {
  for (const Knot<double>& knot : solve(std::vector<glm::dvec3>(points.begin(), points.end()), closed)) {
    *knots++ = {knot.point, knot.a, knot.b, static_cast<Real>(knot.before), static_cast<Real>(knot.after)};
  }
}

// A segment of a kappa-curve is the rest of one parabola, then the start of the next. They share t in the ratio that
// keeps the speed continuous at their join.
template <class Real>
Jet<Real> evaluateKappa(Real /*parameter*/, const Knot<Real>& from, const Knot<Real>& to, Real t) {
  const auto at = [](const Knot<Real>& knot, Real x, Real rate) {
    return Jet<Real>{knot.point + x * (knot.a + x * knot.b), rate * (knot.a + 2 * x * knot.b),
                     2 * rate * rate * knot.b};
  };
  Real join = from.before == 0 ? 0 : 1;  // next to an end there is only one parabola
  if (from.before != 0 && from.after != 0 && to.after != 0) {
    const Real leaving = glm::length(at(from, from.after, from.after).velocity);
    const Real arriving = glm::length(at(to, -to.before, to.before).velocity);
    join = leaving + arriving > 0 ? clamp(leaving / (leaving + arriving), Real(1e-6), Real(1 - 1e-6)) : Real(0.5);
  }
  if (t < join || join == 1) return at(from, from.after * t / join, from.after / join);
  return at(to, to.before * (t - 1) / (1 - join), to.before / (1 - join));
}

template <class Real>
Kernel<Real> kernelOf(const Family& family) {
  const auto named = [](std::string_view shader) {
    return *std::ranges::find(allKernels<Real>(), shader, &Kernel<Real>::shader);
  };
  if (family.name == "natural") return {"", fitGlobally<Real, fitNatural>, named("cardinal").evaluate};
  if (family.name == "kappa") return {"", fitGlobally<Real, fitKappa>, evaluateKappa<Real>};
  return named(family.shader);
}

template <class Real>
const Kernel<Real>& kernelFor(const Type& type) {
  static const auto byFamily = [] {
    std::vector<Kernel<Real>> kernels;
    for (const Family& family : families()) kernels.push_back(kernelOf<Real>(family));
    return kernels;
  }();
  return byFamily[&type.family() - families().data()];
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
