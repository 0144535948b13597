#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <glm/common.hpp>

#include "app/figure.hpp"
#include "app/text.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "io/bytes/file.hpp"
#include "io/bytes/text.hpp"
#include "io/pictures/svg.hpp"
#include "io/points.hpp"
#include "ringlet/error.hpp"

namespace ringlet::cli {
namespace {

using glm::dvec2;
using io::Svg;

constexpr size_t kMostOverlaid = 3;  // more combs than this hide each other, so each curve gets a panel
constexpr glm::ivec2 kOverlaySize{900, 600}, kPanelsSize{1200, 900};
constexpr double kMargin = 14, kLineHeight = 18;
constexpr uint32_t kInk = 0x222222, kDimInk = 0x666666, kGridInk = 0xe8e8e8, kPaper = 0xffffff;

struct Panel {
  dvec2 corner, size;
};

Panel inset(Panel panel, dvec2 topLeft, dvec2 bottomRight) {
  return {panel.corner + topLeft, max(panel.size - topLeft - bottomRight, 1.0)};
}

std::vector<curve::Type> typesOf(const std::vector<std::string>& lists) {
  std::vector<curve::Type> types;
  const auto add = [&](std::string_view name) {
    try {
      if (const curve::Type type(name); std::ranges::count(types, type) == 0) types.push_back(type);
    } catch (const std::invalid_argument& error) {
      throw UsageError(error.what());
    }
  };
  for (const std::string& list : lists) {
    for (const std::string_view name : split(list, ',')) {
      if (name != "all") {
        add(name);
        continue;
      }
      for (const curve::Family& family : curve::families()) add(family.name);
    }
  }
  if (types.empty()) types.emplace_back();
  return types;
}

// With the parameter even if it is the standard one, to tell it from its neighbours.
std::string labelOf(const curve::Type& type) {
  if (type == curve::Type()) return "hybrid: circular";
  return type.family().parameter ? fmt::format("{}:{}", type.family().name, type.parameter()) : type.name();
}

// Returns the height that it took.
double drawLegend(Svg& svg, std::span<const Trace> traces, Panel panel) {
  constexpr double kSwatch = 16, kGap = 6;
  const Svg::Font font{.size = 12};
  dvec2 offset(0, kLineHeight / 2);
  const auto add = [&](const std::string& words, uint32_t colour) {
    const double width = kSwatch + 2 * kGap + Svg::widthOf(words, font);
    if (offset.x > 0 && offset.x + width > panel.size.x) offset = {0, offset.y + kLineHeight};
    const dvec2 place = panel.corner + offset;
    svg.line(place, place + dvec2(kSwatch, 0), {colour, 3});
    svg.text(place + dvec2(kSwatch + kGap, 4), words, font);
    offset.x += width;
  };
  for (const Trace& trace : traces) {
    add(labelOf(trace.type), trace.colour);
    if (std::ranges::any_of(trace.strokes, &Stroke::elliptical)) add("elliptical", kEllipticalColour);
  }
  return offset.y + kLineHeight / 2;
}

// Square cells, whose side is 1, 2 or 5 times a power of ten.
void drawGrid(Svg& svg, const Placement& placement, Panel panel) {
  constexpr double kSmallestCell = 60;  // pixels
  const double least = kSmallestCell / placement.pixelsPerUnit, decade = std::pow(10, std::floor(std::log10(least)));
  const double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
  const dvec2 low = panel.corner, high = panel.corner + panel.size;
  const dvec2 first = ceil(placement.pointAt({low.x, high.y}) / step);
  for (int i = 0; i * kSmallestCell <= std::max(panel.size.x, panel.size.y); ++i) {
    const dvec2 value = (first + dvec2(i)) * step, pixel = placement.pixelOf(value);
    if (pixel.x <= high.x) {
      svg.line({pixel.x, low.y}, {pixel.x, high.y}, {kGridInk});
      svg.text({pixel.x, high.y + 12}, fmt::format("{:.12g}", value.x), {10, kDimInk, Svg::Anchor::Middle});
    }
    if (pixel.y >= low.y) {
      svg.line({low.x, pixel.y}, {high.x, pixel.y}, {kGridInk});
      svg.text({low.x, pixel.y - 3}, fmt::format("{:.12g}", value.y), {10, kDimInk});
    }
  }
}

void drawCurves(Svg& svg, const Figure& figure, std::span<const Trace> traces, const Placement& placement) {
  const auto pixels = [&](std::vector<dvec2> points) {
    for (dvec2& point : points) point = placement.pixelOf(point);
    return points;
  };
  for (const Trace& trace : traces) {
    svg.lines(pixels(trace.teeth), {trace.colour, 0.6, 0.35});
    svg.polyline(pixels(trace.outline), {trace.colour, 0.8, 0.7});
  }
  for (const Trace& trace : traces) {
    for (const Stroke& stroke : trace.strokes) {
      svg.polyline(pixels(stroke.points), {stroke.elliptical ? kEllipticalColour : trace.colour, 2.2});
    }
  }
  for (const dvec2& pixel : pixels(figure.points)) svg.circle(pixel, 3, kPaper, {kInk, 1.3});
}

void drawOverlay(Svg& svg, const Figure& figure, Panel page) {
  const Panel grid = inset(page, {0, drawLegend(svg, figure.traces, page) + kMargin}, {0, kMargin});
  const Panel room = inset(grid, {2 * kMargin, kMargin}, dvec2(kMargin));
  const Placement placement = placementOf(figure, room.corner, room.size);
  drawGrid(svg, placement, grid);
  drawCurves(svg, figure, figure.traces, placement);
}

// A panel for each curve, all to one scale, in as many columns as makes that scale largest.
void drawPanels(Svg& svg, const Figure& figure, Panel page) {
  constexpr double kNarrowest = 200;  // pixels, for a legend
  const size_t count = figure.traces.size();
  const auto panelOf = [&](size_t index, size_t columns) {
    const dvec2 size = page.size / dvec2(columns, (count + columns - 1) / columns);
    return Panel{page.corner + size * dvec2(index % columns, index / columns), size};
  };
  const auto placementIn = [&](Panel panel) {
    const Panel room = inset(panel, {kMargin / 2, kLineHeight + kMargin / 2}, {kMargin / 2, kMargin});
    return placementOf(figure, room.corner, room.size);
  };
  const auto scaleWith = [&](size_t columns) { return placementIn(panelOf(0, columns)).pixelsPerUnit; };
  size_t columns = 1;
  for (size_t more = 2; more <= count && panelOf(0, more).size.x >= kNarrowest; ++more) {
    if (scaleWith(more) > scaleWith(columns)) columns = more;
  }
  for (size_t i = 0; i < count; ++i) {
    const auto trace = std::span(figure.traces).subspan(i, 1);
    drawLegend(svg, trace, panelOf(i, columns));
    drawCurves(svg, figure, trace, placementIn(panelOf(i, columns)));
  }
}

std::string svgOf(const Figure& figure, std::string_view title, std::optional<glm::ivec2> givenSize) {
  const bool overlaid = figure.traces.size() <= kMostOverlaid;
  const glm::ivec2 size = givenSize.value_or(overlaid ? kOverlaySize : kPanelsSize);
  Svg svg(size, title);
  Panel page = inset({{0, 0}, size}, dvec2(kMargin), dvec2(kMargin));
  if (!figure.plane.empty()) {
    svg.text({kMargin, size.y - kMargin}, "Drawn in " + figure.plane, {11, kDimInk});
    page = inset(page, {0, 0}, {0, kLineHeight});
  }
  (overlaid ? drawOverlay : drawPanels)(svg, figure, page);
  return svg.bytes();
}

void checkPoints(std::span<const glm::dvec3> points, const std::string& name) {
  constexpr double kLargest = 1e300;  // leaves a double room for the combs and the margins
  if (std::ranges::count(points, points[0]) == std::ssize(points)) {
    throw Error(name + ": a curve needs at least two different points");
  }
  for (const glm::dvec3& point : points) {
    if (max(abs(point), kLargest) != glm::dvec3(kLargest)) throw Error(name + ": a coordinate is beyond 1e300");
  }
}

}  // namespace

void plot(const PlotOptions& options) {
  const std::vector<curve::Type> types = typesOf(options.curves);
  const std::string extension = io::lowerCase(std::filesystem::path(options.output).extension().string());
  if (!extension.empty() && extension != ".svg") {
    throw UsageError(fmt::format("{}: plots are written as SVG, so the name should end in .svg", options.output));
  }

  auto [points, warnings] = io::parsePoints(io::readFile(options.points), options.points);
  warn(warnings);
  checkPoints(points, options.points);
  // Outlines are often saved with their first point again at the end, which would make a corner there.
  if (options.closed && points.front() == points.back()) points.pop_back();

  const Figure figure = figureOf(points, types, options.closed);
  if (figure.traces.empty()) throw Error(options.points + ": " + figure.refusals.front());
  warn(figure.refusals);
  if (!figure.plane.empty()) say("the points are 3D, and are drawn in " + figure.plane);
  io::writeFile(options.output, svgOf(figure, std::filesystem::path(options.points).filename().string(), options.size));
  say(fmt::format("wrote {} ({} points)", options.output, points.size()));
}

}  // namespace ringlet::cli
