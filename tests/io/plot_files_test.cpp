// What `ringlet plot` reads and writes: points as CSV, and SVG.
#include <gmock/gmock.h>

#include "io/pictures/svg.hpp"
#include "io/points.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {
namespace {

using glm::dvec3;
using testing::ElementsAre;
using testing::HasSubstr;

PointList parse(std::string_view bytes) { return parsePoints(bytes, "p.csv"); }

TEST(Points, AreTheSameHoweverTheyWereSaved) {
  std::string wide = "\xFF\xFE";
  for (const char c : std::string_view("x\ty\r\n1.5\t-2\r\n3\t1234.25\r\n")) wide += {c, '\0'};
  const std::string forms[] = {
      "1.5,-2\n3,1234.25",
      "1.5, -2\r3, 1.23425E+03\r",
      "\xEF\xBB\xBFx,y,z\r\n\r\n1.5,-2,,\r\n,,,\r\n+3,1234.25,,\r\n",
      "1,5;-2\n3;1.234,25\n",
      "1,5 \u22122\n  3   1234,25\n",
      "sep=;\nY (mm);Name;X (mm)\n-2;a, b;1,5\n1\u00A0234,25;c;3\n",
      "\"x\",\"y\"\n\"1,5\",\"-2\"\n\"3\",\"1234,25\"\n",
      "Survey of 2020\n\n#,note,x error,PosX,pos_y,x\n7,\"two\n\"\"lines\"\"\",9,9,-2,1.5\n8,,9,9,\"1,234.25\",3\n",
      "# y x\n-2 1.5\n# 9 9\n1234.25 3\n",
      "east,north\n1.5,-2\n3,1234.25\n",
      "root,1.5,-2\ntip,3,1234.25\nTotal,4.5,1232.25\n",
      ",0,1\n0,1.5,-2\n1,3,1234.25\n",
      wide,
  };
  for (const std::string& form : forms) {
    EXPECT_THAT(parse(form).points, ElementsAre(dvec3(1.5, -2, 0), dvec3(3, 1234.25, 0))) << form;
  }
}

TEST(Points, AGuessThatCouldGoEitherWayWarns) {
  const PointList counted = parse("1,5,6\n2,7,8\n");
  EXPECT_THAT(counted.points, ElementsAre(dvec3(5, 6, 0), dvec3(7, 8, 0)));
  EXPECT_THAT(counted.warnings, ElementsAre(HasSubstr("column 1")));
  EXPECT_THAT(parse("x,y,z\n1,5,6\n2,7,8\n").points, ElementsAre(dvec3(1, 5, 6), dvec3(2, 7, 8)));

  EXPECT_THAT(parse("1,250;2\n").warnings, ElementsAre(HasSubstr("read as 1.25")));
  EXPECT_THAT(parse("1,250;2.5\n").points, ElementsAre(dvec3(1250, 2.5, 0)));
}

TEST(Points, ABadCellIsNamedWithItsLine) {
  const std::pair<const char*, const char*> cases[] = {
      {"x,y\n\n1,2\n3,n/a\n", "p.csv:4: y is 'n/a'"},
      {"1,oops\n3,4\n5,6\n", "p.csv:1: y is 'oops'"},
      {"x,y\n1,2\n#N/A,4\n", "p.csv:3: x is '#N/A'"},
      {"x,y\n1,2\nnan,4\n", "p.csv:3: x is 'nan'"},
      {"n,x,y\n\"a\nb\",1,2\nc,3\n", "p.csv:4: y is missing"},
      {"x,y\n1,5,2,5\n", "p.csv:2: the row has 4 cells"},
      {"5,6,7,8\n", "p.csv:1: numbers fill 4"},
      {"", "p.csv: there are no points"},
  };
  for (const auto& [text, message] : cases) {
    EXPECT_THAT([bytes = text] { parse(bytes); }, testing::ThrowsMessage<Error>(HasSubstr(message))) << text;
  }
}

TEST(Svg, WordsStayWords) {
  Svg svg({10, 10}, "</title>");
  svg.text({0, 0}, "<b>R&D\x01\xE9", {});
  EXPECT_THAT(svg.bytes(), HasSubstr("<title>&lt;/title&gt;</title>"));
  EXPECT_THAT(svg.bytes(), HasSubstr(">&lt;b&gt;R&amp;D é</text>"));
}

}  // namespace
}  // namespace ringlet::io
