#include "io/pictures/svg.hpp"

#include <fmt/core.h>

#include <array>

#include "io/bytes/text.hpp"

namespace ringlet::io {
namespace {

// XML allows neither control characters, nor broken UTF-8, nor U+FFFE and U+FFFF.
std::string escaped(std::string_view words) {
  std::string text;
  for (const char c : decodeText(words)) {
    switch (c) {
      case '&': text += "&amp;"; break;
      case '<': text += "&lt;"; break;
      case '>': text += "&gt;"; break;
      default: text += static_cast<uint8_t>(c) < ' ' ? ' ' : c;
    }
    if (text.ends_with("\xEF\xBF\xBE") || text.ends_with("\xEF\xBF\xBF")) text.back() = '\xBD';
  }
  return text;
}

std::string attributesOf(const Svg::Pen& pen) {
  return fmt::format(R"(stroke="#{:06x}" stroke-width="{:g}" stroke-opacity="{:g}")", pen.colour, pen.width,
                     pen.opacity);
}

// Lifts the pen after every `run` points.
std::string path(std::span<const glm::dvec2> points, size_t run, const Svg::Pen& pen) {
  if (points.size() < 2) return "";
  std::string steps;
  for (size_t i = 0; i < points.size(); ++i) {
    steps += fmt::format("{}{:.2f} {:.2f}", i % run == 0 ? 'M' : 'L', points[i].x, points[i].y);
  }
  return fmt::format("<path fill=\"none\" {} d=\"{}\"/>\n", attributesOf(pen), steps);
}

}  // namespace

Svg::Svg(glm::ivec2 size, std::string_view title)
    : body_(fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0}" height="{1}" viewBox="0 0 {0} {1}" )"
                        R"(font-family="sans-serif" stroke-linecap="round" stroke-linejoin="round">)"
                        "\n<title>{2}</title>\n",
                        size.x, size.y, escaped(title))) {
  rectangle({0, 0}, size, 0xffffff);
}

void Svg::line(glm::dvec2 from, glm::dvec2 to, const Pen& pen) { lines(std::array{from, to}, pen); }

void Svg::polyline(std::span<const glm::dvec2> points, const Pen& pen) { body_ += path(points, points.size(), pen); }

void Svg::lines(std::span<const glm::dvec2> ends, const Pen& pen) { body_ += path(ends, 2, pen); }

void Svg::rectangle(glm::dvec2 corner, glm::dvec2 size, uint32_t fill) {
  body_ += fmt::format("<rect x=\"{:.2f}\" y=\"{:.2f}\" width=\"{:.2f}\" height=\"{:.2f}\" fill=\"#{:06x}\"/>\n",
                       corner.x, corner.y, size.x, size.y, fill);
}

void Svg::circle(glm::dvec2 centre, double radius, uint32_t fill, const Pen& rim) {
  body_ += fmt::format("<circle cx=\"{:.2f}\" cy=\"{:.2f}\" r=\"{:g}\" fill=\"#{:06x}\" {}/>\n", centre.x, centre.y,
                       radius, fill, attributesOf(rim));
}

void Svg::text(glm::dvec2 place, std::string_view words, const Font& font) {
  constexpr std::array kAnchors{"start", "middle", "end"};
  body_ +=
      fmt::format("<text x=\"{:.2f}\" y=\"{:.2f}\" font-size=\"{:g}\" fill=\"#{:06x}\" text-anchor=\"{}\">{}</text>\n",
                  place.x, place.y, font.size, font.colour, kAnchors[static_cast<size_t>(font.anchor)], escaped(words));
}

double Svg::widthOf(std::string_view words, const Font& font) {
  return 0.6 * font.size * static_cast<double>(words.size());
}

}  // namespace ringlet::io
