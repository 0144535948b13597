// A caption, a key to the passes, and a block of bars for each point of the sweep. Each block has its own scale, since
// a sweep spans orders of magnitude.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "app/settings/settings.hpp"
#include "app/text.hpp"
#include "cli/bench_report.hpp"
#include "io/pictures/svg.hpp"

namespace ringlet::cli {
namespace {
namespace chart {

using io::Svg;

constexpr double kMargin = 24, kLine = 19, kRow = 26, kBarHeight = 18;
constexpr double kBarsWidth = 480, kTimeWidth = 100, kSpeedWidth = 120, kKeyPitch = 130;
constexpr size_t kKeysInLine = 6;
constexpr double kBlockHeading = 44, kBlockAxis = 22;

constexpr Svg::Font kTitle{.size = 17}, kHeading{.size = 14}, kPlain{}, kFigure{.anchor = Svg::Anchor::End};
constexpr Svg::Font kDim{.size = 12, .colour = 0x666666};
constexpr Svg::Font kColumn{.size = 12, .colour = 0x666666, .anchor = Svg::Anchor::End};
constexpr Svg::Font kTick{.size = 11, .colour = 0x666666, .anchor = Svg::Anchor::Middle};
constexpr uint32_t kBetweenPasses = 0xcfcfcf;
constexpr std::array<uint32_t, 10> kPassColours{0x2f6fb0, 0xf0a030, 0x2a9d78, 0xc8502a, 0x7cc0e8,
                                                0x8a5cb0, 0xe0d050, 0xe08cb4, 0x7a5638, 0x384450};

struct Layout {
  std::vector<std::string> passes;
  double barsLeft = 0;
};

std::string labelOf(const BenchGroup& group, const BenchResult& result) {
  const BenchCase& benchCase = result.benchCase;
  if (benchCase.pipeline == Pipeline::Lines)
    return result.strands < group.strands ? "lines (one groom)" : "lines (the baseline)";
  return fmt::format("{}, {}, lod {}", benchCase.curveName, nameOf(benchCase.pipeline), nameOf(benchCase.lod));
}

uint32_t colourOf(const Layout& layout, const std::string& pass) {
  return kPassColours[(std::ranges::find(layout.passes, pass) - layout.passes.begin()) % kPassColours.size()];
}

// 1, 2 or 5 times a power of ten, of which at most five reach `longest`.
double tickStep(double longest) {
  const double power = std::pow(10, std::floor(std::log10(longest / 5)));
  for (const double factor : {1, 2, 5}) {
    if (5 * factor * power >= longest) return factor * power;
  }
  return 10 * power;
}

double heightOf(const BenchGroup& group) {
  return kBlockHeading + kRow * static_cast<double>(group.results.size()) + kBlockAxis;
}

// The bar is as long as the median frame. The medians of its passes need not add up to that: a shortfall shows as grey,
// and an excess is scaled away.
void drawBar(Svg& svg, const Layout& layout, const BenchResult& result, double top, double pixelsPerMs) {
  glm::dvec2 corner{layout.barsLeft, top + (kRow - kBarHeight) / 2};
  svg.rectangle(corner, {result.frameMs.median * pixelsPerMs, kBarHeight}, kBetweenPasses);
  double sum = 0;
  for (const PassTime& pass : result.passes) sum += pass.milliseconds;
  if (sum > result.frameMs.median) pixelsPerMs *= result.frameMs.median / sum;
  for (const PassTime& pass : result.passes) {
    svg.rectangle(corner, {pass.milliseconds * pixelsPerMs, kBarHeight}, colourOf(layout, pass.name));
    corner.x += pass.milliseconds * pixelsPerMs;
  }
}

void drawBlock(Svg& svg, const Layout& layout, const BenchGroup& group, double top) {
  const double timeRight = layout.barsLeft + kBarsWidth + kTimeWidth, speedRight = timeRight + kSpeedWidth;
  const double bottom = top + heightOf(group) - kBlockAxis;
  double y = top + kBlockHeading;
  svg.text({kMargin, y - 10},
           fmt::format("{}{}x{}, {} strands, {} segments", group.view.empty() ? "" : group.view + ": ", group.size.x,
                       group.size.y, group.strands, group.segments),
           kHeading);
  svg.text({timeRight, y - 10}, "frame", kColumn);
  svg.text({speedRight, y - 10}, "speed over lines", kColumn);
  svg.line({kMargin, y - 3}, {speedRight, y - 3}, {.colour = 0x999999});

  double longest = 1e-3;  // never 0, which has no scale
  for (const BenchResult& result : group.results) longest = std::max(longest, result.frameMs.median);
  const double step = tickStep(longest), pixelsPerMs = kBarsWidth / longest;
  for (int i = 0; i * step <= longest; ++i) {
    const double x = layout.barsLeft + i * step * pixelsPerMs;
    svg.line({x, y}, {x, bottom + 3}, {.colour = 0xe2e2e2});
    svg.text({x, bottom + 16}, fmt::format("{:g} ms", i * step), kTick);
  }

  for (const BenchResult& result : group.results) {
    const double baseline = y + kRow / 2 + 4.5;
    const auto speed = speedOverLines(result, group.results);
    svg.text({kMargin, baseline}, labelOf(group, result), kPlain);
    drawBar(svg, layout, result, y, pixelsPerMs);
    svg.text({timeRight, baseline}, fmt::format("{:.2f} ms", result.frameMs.median), kFigure);
    svg.text({speedRight, baseline}, speed ? fmt::format("{:.2f}x", *speed) : "-", kFigure);
    y += kRow;
  }
}

void drawKey(Svg& svg, const Layout& layout, double top) {
  for (size_t i = 0; i <= layout.passes.size(); ++i) {
    const size_t line = i / kKeysInLine, column = i % kKeysInLine;
    const glm::dvec2 corner{kMargin + kKeyPitch * static_cast<double>(column), top + kLine * static_cast<double>(line)};
    const bool pass = i < layout.passes.size();
    svg.rectangle(corner, {12, 12}, pass ? colourOf(layout, layout.passes[i]) : kBetweenPasses);
    svg.text({corner.x + 18, corner.y + 11}, pass ? layout.passes[i] : "outside passes", kPlain);
  }
}

// Breaks at spaces. A word that is too long by itself stays whole.
std::vector<std::string> wrapped(std::span<const std::string> paragraphs, double width) {
  std::vector<std::string> lines;
  for (const std::string& paragraph : paragraphs) {
    lines.emplace_back();
    for (const std::string_view word : split(paragraph, ' ')) {
      if (!lines.back().empty() && Svg::widthOf(lines.back() + std::string(word), kDim) > width) lines.emplace_back();
      lines.back() += std::string(word) + ' ';
    }
  }
  return lines;
}

std::string draw(const BenchReport& report) {
  Layout layout{.passes = passNames(report)};
  double blocksHeight = 0;
  for (const BenchGroup& group : report.groups) {
    blocksHeight += heightOf(group);
    for (const BenchResult& result : group.results) {
      layout.barsLeft = std::max(layout.barsLeft, kMargin + Svg::widthOf(labelOf(group, result), kPlain) + 12);
    }
  }
  const std::vector<std::string> caption = captionOf(report);
  const double right = std::max(layout.barsLeft + kBarsWidth + kTimeWidth + kSpeedWidth,
                                kMargin + Svg::widthOf(caption.front(), kTitle));
  const std::vector<std::string> details = wrapped(std::span(caption).subspan(1), right - kMargin);
  const size_t keyLines = layout.passes.size() / kKeysInLine + 1;
  const double keyTop = kMargin + kLine * static_cast<double>(details.size() + 2);
  double top = keyTop + kLine * static_cast<double>(keyLines);

  Svg svg(glm::ivec2(right + kMargin, top + blocksHeight + kMargin), caption.front());
  double y = kMargin + 14;
  svg.text({kMargin, y}, caption.front(), kTitle);
  for (const std::string& line : details) svg.text({kMargin, y += kLine}, line, kDim);
  drawKey(svg, layout, keyTop);
  for (const BenchGroup& group : report.groups) {
    drawBlock(svg, layout, group, top);
    top += heightOf(group);
  }
  return svg.bytes();
}

}  // namespace chart
}  // namespace

std::string asChart(const BenchReport& report) { return chart::draw(report); }

}  // namespace ringlet::cli
