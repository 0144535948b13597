#pragma once

#include <cstdint>
#include <glm/vec2.hpp>
#include <span>
#include <string>
#include <string_view>

namespace ringlet::io {

// An SVG picture on a white page, painted in the order of the calls. Places are in pixels from the top left, and
// colours are 0xRRGGBB.
class Svg {
 public:
  struct Pen {
    uint32_t colour = 0;
    double width = 1;
    double opacity = 1;
  };

  enum class Anchor { Start, Middle, End };

  struct Font {
    double size = 13;
    uint32_t colour = 0x222222;
    Anchor anchor = Anchor::Start;
  };

  Svg(glm::ivec2 size, std::string_view title);

  void line(glm::dvec2 from, glm::dvec2 to, const Pen& pen);
  void polyline(std::span<const glm::dvec2> points, const Pen& pen);
  // A separate line for each two ends.
  void lines(std::span<const glm::dvec2> ends, const Pen& pen);
  void rectangle(glm::dvec2 corner, glm::dvec2 size, uint32_t fill);
  void circle(glm::dvec2 centre, double radius, uint32_t fill, const Pen& rim);
  // `place` is on the baseline. The words may be any bytes, and never become markup.
  void text(glm::dvec2 place, std::string_view words, const Font& font);

  std::string bytes() const { return body_ + "</svg>\n"; }

  // A generous guess, since the reader's font is unknown.
  static double widthOf(std::string_view words, const Font& font);

 private:
  std::string body_;
};

}  // namespace ringlet::io
