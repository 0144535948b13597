#include "io/formats/ply/ply.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/vec2.hpp>
#include <numeric>

#include "geometry/textured_surface.hpp"
#include "import/chain_polylines.hpp"
#include "import/part_choices.hpp"
#include "import/stray_edges.hpp"
#include "io/bytes/binary.hpp"
#include "io/bytes/text.hpp"
#include "io/formats/ply/ply_attributes.hpp"
#include "io/formats/writing.hpp"
#include "io/nodes/nodes.hpp"
#include "io/tidy/colours.hpp"
#include "io/tidy/loose_points.hpp"
#include "io/tidy/strand_parts.hpp"

namespace ringlet::io {
namespace {

struct PlyFile {
  uint32_t vertexCount = 0;  // from the header, since the vertices need not come first
  Strands strands;           // all the vertices, divided only if there is a strand element
  PlyLook strandLook;        // one a vertex, from the strand element
  Polylines lines;
  PlyLook lineLook;  // one a line
  Surface faces;     // with no positions until all is read
  std::vector<std::string> warnings;
};

size_t require(const Source& source, const PlyElement& element, std::initializer_list<std::string_view> names,
               bool isList = false) {
  const std::optional<size_t> property = element.find(names, isList);
  if (!property) source.fail("element {} has no property {}", element.name, *names.begin());
  return *property;
}

uint32_t vertexAt(const PlyParser& parser, const PlyFile& file, const PlyElement& element, double index) {
  if (!(index >= 0 && index < file.vertexCount) || index != std::floor(index)) {
    parser.fail(
        fmt::format("{} uses vertex {}, but the file has {}, counted from 0", element.name, index, file.vertexCount));
  }
  return static_cast<uint32_t>(index);
}

void readVertices(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const size_t x = require(source, element, {"x"});
  const size_t y = require(source, element, {"y"});
  const size_t z = require(source, element, {"z"});
  const PlyLookReader lookReader(element);
  PlyAttributeReader others(element, Per::Point);
  PlyLook look;
  file.strands.points.reserve(element.count);
  for (uint32_t i = 0; i < element.count; ++i) {
    const PlyRow& row = parser.readRow(element, i);
    file.strands.points.emplace_back(row[x].front(), row[y].front(), row[z].front());
    lookReader.append(row, 1, look);
    others.append(row);
  }
  look.moveInto(file.strands.attributes);
  others.finish(parser.comments(), file.strands.attributes, file.warnings);
}

void readStrands(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  if (!file.strands.empty()) source.fail("the header has two strand elements");
  const size_t segments = require(source, element, {"nsegs"});
  const PlyLookReader look(element);
  PlyAttributeReader others(element, Per::Strand);
  std::vector<uint32_t>& starts = file.strands.starts;
  for (uint32_t i = 0; i < element.count; ++i) {
    const PlyRow& row = parser.readRow(element, i);
    const double count = row[segments].front();
    if (!(count >= 0 && count < file.vertexCount - starts.back()) || count != std::floor(count)) {
      parser.fail(fmt::format("the counts disagree: strand {} has {} segments, but {} of the {} vertices are left",
                              i + 1, count, file.vertexCount - starts.back(), file.vertexCount));
    }
    starts.push_back(starts.back() + static_cast<uint32_t>(count) + 1);
    look.append(row, static_cast<size_t>(count) + 1, file.strandLook);
    others.append(row);
  }
  if (starts.back() != file.vertexCount) {
    parser.fail(fmt::format("the counts disagree: the header has {} vertices, but its {} strands have {}",
                            file.vertexCount, element.count, starts.back()));
  }
  others.finish(parser.comments(), file.strands.attributes, file.warnings);
}

std::optional<size_t> indexListOf(const PlyElement& element) {
  return element.find({"vertex_indices", "vertex_index", "vertex_indexes", "vertices", "indices"}, true);
}

// Lines, edges and faces: a row names its vertices in a list, or in two properties. A face of two is an edge.
void readRuns(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const bool areFaces = element.name == "face";
  std::vector<size_t> properties;
  if (const auto list = indexListOf(element); list || areFaces) {
    properties = {list ? *list : require(source, element, {"vertex_indices"}, true)};
  } else {
    properties = {require(source, element, {"vertex1", "vertex_1", "v1"}),
                  require(source, element, {"vertex2", "vertex_2", "v2"})};
  }
  const PlyLookReader look(element);
  std::vector<uint32_t> run;
  for (uint32_t i = 0; i < element.count; ++i) {
    const PlyRow& row = parser.readRow(element, i);
    run.clear();
    for (const size_t property : properties) {
      for (const double index : row[property]) run.push_back(vertexAt(parser, file, element, index));
    }
    if (areFaces && run.size() != 2) {
      file.faces.add(run);
    } else if (!run.empty()) {
      file.lines.add(run);
      look.append(row, 1, file.lineLook);
    }
  }
}

// An index of -1 starts a new strip. Every other triangle of a strip is listed the other way round.
void readStrips(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const size_t list = require(source, element, {"vertex_indices", "vertex_index"}, true);
  for (uint32_t i = 0; i < element.count; ++i) {
    std::vector<uint32_t> strip;
    for (const double index : parser.readRow(element, i)[list]) {
      if (index == -1 || index == UINT32_MAX) {
        strip.clear();
        continue;
      }
      strip.push_back(vertexAt(parser, file, element, index));
      const size_t n = strip.size();
      if (n >= 3) file.faces.add(std::array{strip[n - 2 - n % 2], strip[n - 3 + n % 2], strip[n - 1]});
    }
  }
}

bool holdsRuns(const PlyElement& element) {
  if (element.name == "face" || element.name == "edge") return true;
  constexpr std::string_view kLines[] = {"line", "lines", "edges", "polyline", "curve", "strand"};
  return std::ranges::count(kLines, element.name) > 0 && (indexListOf(element) || element.find({"vertex1"}));
}

// Where only some elements of lines have colours or widths, none are kept.
void finishPly(const Source& source, PlyFile& file) {
  Strands& strands = file.strands;
  if (file.lineLook.colours.size() != file.lines.size()) file.lineLook.colours.clear();
  if (file.lineLook.widths.size() != file.lines.size()) file.lineLook.widths.clear();
  file.strandLook.moveInto(strands.attributes);
  // Groups become parts, which need distinct names.
  if (const Attribute* groups = strands.attributes.find(attr::kGroup.name)) {
    strands.attributes.set(withDistinctLabels(*groups));
  }
  for (const uint32_t vertex : file.faces.corners) {
    const glm::vec3 position = strands.points[vertex];
    if (!std::isfinite(position.x + position.y + position.z)) source.fail("vertex {} is NaN or infinite", vertex);
  }
  if (!file.faces.empty()) file.faces.positions = strands.points;
}

PlyFile parsePly(Source& source) {
  PlyParser parser(source);
  PlyFile file;
  for (const PlyElement& element : parser.elements()) {
    if (element.name != "vertex") continue;
    if (file.vertexCount > 0) source.fail("the header has two vertex elements");
    file.vertexCount = element.count;
  }
  if (file.vertexCount == 0) source.fail("the file has no vertices");
  for (const PlyElement& element : parser.elements()) {
    if (element.name == "vertex") {
      readVertices(source, parser, element, file);
    } else if (holdsRuns(element)) {
      readRuns(source, parser, element, file);
    } else if (element.name == "strand") {
      readStrands(source, parser, element, file);
    } else if (element.name == "tristrips") {
      readStrips(source, parser, element, file);
    } else {
      for (uint32_t i = 0; i < element.count; ++i) parser.readRow(element, i);
    }
  }
  parser.finish();
  finishPly(source, file);
  return file;
}

Mesh solidOf(const PlyFile& file) {
  if (file.faces.empty()) return {};
  const std::span<const glm::vec3> colours = file.strands.colours();
  TexturedSurface textured{.surface = file.faces,
                           .colours = {colours.begin(), colours.end()},
                           .faceMaterials = std::vector<uint32_t>(file.faces.size()),
                           .materials = {Material{}}};
  rescaleByteColours(textured.colours);
  // Unlike a clamp, this makes NaN black.
  for (glm::vec3& colour : textured.colours) colour = glm::min(glm::vec3(1), glm::max(glm::vec3(0), colour));
  std::vector<uint32_t> faces(file.faces.size());
  std::iota(faces.begin(), faces.end(), 0);
  return meshOf(textured, faces);
}

// Where the strands are given, all that edges can add is a way back from a tip to its root.
void closeStrands(Strands& strands, const Polylines& lines) {
  for (uint32_t i = 0; i < lines.size(); ++i) {
    const auto edge = lines[i];
    if (edge.size() != 2 || edge[0] <= edge[1]) continue;
    const auto root = std::ranges::lower_bound(strands.starts, edge[1]);
    if (root[0] != edge[1] || root[1] != edge[0] + 1) continue;
    strands.closed.resize(strands.size());
    strands.closed[static_cast<size_t>(root - strands.starts.begin())] = true;
  }
}

// In a file of strands alone, a vertex on no line is a strand of one point, and keeps its place among the others.
void addLoneVertices(PlyFile& file) {
  std::vector<bool> joined(file.vertexCount);
  for (const uint32_t vertex : file.lines.vertices) joined[vertex] = true;
  PlyFile result;
  const auto add = [&](std::span<const uint32_t> run, uint32_t like) {
    result.lines.add(run);
    if (!file.lineLook.colours.empty()) result.lineLook.colours.push_back(file.lineLook.colours[like]);
    if (!file.lineLook.widths.empty()) result.lineLook.widths.push_back(file.lineLook.widths[like]);
  };
  uint32_t next = 0;
  const auto addLoneBefore = [&](uint32_t end, uint32_t like) {
    for (; next < end; ++next) {
      if (!joined[next]) add({&next, 1}, like);
    }
  };
  for (uint32_t i = 0; i < file.lines.size(); ++i) {
    addLoneBefore(file.lines[i].front(), i);
    add(file.lines[i], i);
  }
  addLoneBefore(file.vertexCount, file.lines.size() - 1);
  file.lines = std::move(result.lines);
  file.lineLook = std::move(result.lineLook);
}

Strands strandsIn(PlyFile& file) {
  Strands& vertices = file.strands;
  if (!vertices.empty()) {
    closeStrands(vertices, file.lines);
    return std::move(vertices);
  }
  if (file.lines.size() == 0) return file.faces.empty() ? std::move(vertices) : Strands{};
  if (file.faces.empty()) addLoneVertices(file);
  Attributes ofLines;
  file.lineLook.moveInto(ofLines);
  return chainPolylines(file.lines, vertices.points, vertices.attributes, ofLines);
}

// Empties the solid if it is chosen to be skipped.
void addFacesPart(Mesh& solid, const PartChoices& choices, std::vector<Part>& parts) {
  if (solid.empty()) return;
  Part part{.name = "faces", .role = PartRole::Solid, .reason = "its format", .triangles = solid.triangles.size()};
  if (chosenRole(choices, {&part.name, 1}) == PartRole::Skipped) {
    part.role = PartRole::Skipped;
    part.reason = "asked for";
    solid = {};
  }
  parts.push_back(std::move(part));
}

std::string headerOf(const Strands& strands, const WriteOptions& options, const PlyAttributeWriter& attributes) {
  return fmt::format(
      "ply\nformat binary_little_endian 1.0\ncomment {}\n{}"
      "element vertex {}\nproperty float x\nproperty float y\nproperty float z\n{}"
      "element edge {}\nproperty int vertex1\nproperty int vertex2\n"
      "element strand {}\nproperty int nsegs\n{}end_header\n",
      noteOf(options), attributes.comments(), strands.points.size(), attributes.properties(Per::Point),
      totalSegments(strands), strands.size(), attributes.properties(Per::Strand));
}

}  // namespace

bool looksLikePly(std::string_view start) {
  const std::string text = lowerCase(decodeText(start.substr(0, 32)));
  return text.starts_with("ply") && text.size() > 3 && (text[3] == '\n' || text[3] == ' ');
}

Reading readPly(Source& source, const ReadOptions& options) {
  const Claims claims = peekNote(source);
  PlyFile file = parsePly(source);
  Mesh solid = solidOf(file);
  Strands strands = strandsIn(file);
  dropStrayEdges(strands, file.faces);

  Reading reading{.up = claims.up, .warnings = std::move(file.warnings)};
  divideLoosePoints(strands, options.stride, source, reading.warnings);
  addStrandParts(strands, options.parts, reading.parts);
  addFacesPart(solid, options.parts, reading.parts);
  const NodeMaker nodes{source, options, claims, reading};
  nodes.addStrands(std::move(strands), solid);
  nodes.addSolid(std::move(solid));
  return reading;
}

Mesh readPlyMesh(Source& source) { return solidOf(parsePly(source)); }

Encoded writePly(const Strands& strands, const WriteOptions& options) {
  const PlyAttributeWriter attributes(strands);
  Encoded file{.bytes = headerOf(strands, options, attributes)};
  file.bytes.reserve(file.bytes.size() + strands.points.size() * (sizeof(glm::vec3) + sizeof(glm::uvec2)) +
                     strands.size() * sizeof(int32_t) + attributes.size());
  for (size_t i = 0; i < strands.points.size(); ++i) {
    store(file.bytes, strands.points[i]);
    attributes.appendRow(file.bytes, Per::Point, i);
  }
  for (size_t i = 0; i < strands.size(); ++i) {
    for (uint32_t k = 0; k < strands.segments(i); ++k) {
      store(file.bytes, strands.starts[i] + glm::uvec2(k, (k + 1) % strands[i].size()));
    }
  }
  for (size_t i = 0; i < strands.size(); ++i) {
    store(file.bytes, static_cast<int32_t>(strands[i].size()) - 1);
    attributes.appendRow(file.bytes, Per::Strand, i);
  }
  return file;
}

}  // namespace ringlet::io
