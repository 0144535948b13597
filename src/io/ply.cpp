#include "io/ply.hpp"

#include <cmath>
#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include "import/chain_polylines.hpp"
#include "io/binary.hpp"
#include "io/export.hpp"
#include "io/ply_parse.hpp"
#include "io/text.hpp"

namespace ringlet::io {
namespace {

struct PlyFile {
  uint32_t vertexCount = 0;  // from the header, since the vertices need not come first
  Strands strands;           // all the vertices, divided only if there is a strand element
  std::vector<glm::uvec2> edges;
  std::vector<glm::uvec3> triangles;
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

void readVertices(const Source& source, PlyParser& parser, const PlyElement& element, Strands& strands) {
  const size_t x = require(source, element, {"x"});
  const size_t y = require(source, element, {"y"});
  const size_t z = require(source, element, {"z"});
  const auto width = element.find({"width", "thickness", "diameter", "radius"});
  const auto red = element.find({"red", "r", "diffuse_red"});
  const auto green = element.find({"green", "g", "diffuse_green"});
  const auto blue = element.find({"blue", "b", "diffuse_blue"});
  const float toDiameter = width && element.properties[*width].name == "radius" ? 2 : 1;
  const PlyType colourType = element.properties[red.value_or(0)].type;
  const float white = colourType.isFloat ? 1 : colourType.size == 2 ? 65535 : 255;

  strands.points.reserve(element.count);
  for (uint32_t i = 0; i < element.count; ++i) {
    const PlyRow& row = parser.readRow(element, i);
    const auto value = [&](size_t property) { return static_cast<float>(row[property].front()); };
    strands.points.emplace_back(value(x), value(y), value(z));
    if (width) strands.widths.push_back(value(*width) * toDiameter);
    if (red && green && blue) strands.colours.push_back(glm::vec3(value(*red), value(*green), value(*blue)) / white);
  }
}

void readStrands(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const size_t segments = require(source, element, {"nsegs"});
  std::vector<uint32_t>& starts = file.strands.starts;
  for (uint32_t i = 0; i < element.count; ++i) {
    const double count = parser.readRow(element, i)[segments].front();
    if (!(count >= 0 && count < file.vertexCount - starts.back()) || count != std::floor(count)) {
      parser.fail(fmt::format("the counts disagree: strand {} has {} segments, but {} of the {} vertices are left",
                              i + 1, count, file.vertexCount - starts.back(), file.vertexCount));
    }
    starts.push_back(starts.back() + static_cast<uint32_t>(count) + 1);
  }
  if (starts.back() != file.vertexCount) {
    parser.fail(fmt::format("the counts disagree: the header has {} vertices, but its {} strands have {}",
                            file.vertexCount, element.count, starts.back()));
  }
}

void readEdges(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const size_t from = require(source, element, {"vertex1"});
  const size_t to = require(source, element, {"vertex2"});
  for (uint32_t i = 0; i < element.count; ++i) {
    const PlyRow& row = parser.readRow(element, i);
    file.edges.emplace_back(vertexAt(parser, file, element, row[from][0]), vertexAt(parser, file, element, row[to][0]));
  }
}

void readFaces(const Source& source, PlyParser& parser, const PlyElement& element, PlyFile& file) {
  const size_t list = require(source, element, {"vertex_indices", "vertex_index"}, true);
  for (uint32_t i = 0; i < element.count; ++i) {
    const std::vector<double>& corners = parser.readRow(element, i)[list];
    const auto vertex = [&](size_t corner) { return vertexAt(parser, file, element, corners[corner]); };
    for (size_t k = 2; k < corners.size(); ++k) file.triangles.emplace_back(vertex(0), vertex(k - 1), vertex(k));
  }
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
      readVertices(source, parser, element, file.strands);
    } else if (element.name == "strand") {
      readStrands(source, parser, element, file);
    } else if (element.name == "edge") {
      readEdges(source, parser, element, file);
    } else if (element.name == "face") {
      readFaces(source, parser, element, file);
    } else {
      for (uint32_t i = 0; i < element.count; ++i) parser.readRow(element, i);
    }
  }
  parser.finish();
  return file;
}

Mesh meshOf(const Source& source, PlyFile file) {
  if (file.triangles.empty()) return {};
  for (uint32_t i = 0; i < file.vertexCount; ++i) {
    const glm::vec3 position = file.strands.points[i];
    if (!std::isfinite(position.x + position.y + position.z)) source.fail("vertex {} is NaN or infinite", i);
  }
  return {std::move(file.strands.points), std::move(file.triangles)};
}

// Where the strands are given, all that edges can add is a way back from a tip to its root.
void closeStrands(Strands& strands, std::span<const glm::uvec2> edges) {
  for (const glm::uvec2 edge : edges) {
    if (edge.x <= edge.y) continue;
    const auto root = std::ranges::lower_bound(strands.starts, edge.y);
    if (root[0] != edge.y || root[1] != edge.x + 1) continue;
    strands.closed.resize(strands.size());
    strands.closed[static_cast<size_t>(root - strands.starts.begin())] = true;
  }
}

// A vertex on no edge is a strand of one point, and keeps its place among the others.
Strands chainEdges(const PlyFile& file) {
  std::vector<bool> joined(file.vertexCount);
  for (const glm::uvec2 edge : file.edges) joined[edge.x] = joined[edge.y] = true;
  Polylines polylines;
  const auto add = [&](std::initializer_list<uint32_t> vertices) {
    polylines.vertices.insert(polylines.vertices.end(), vertices);
    polylines.starts.push_back(static_cast<uint32_t>(polylines.vertices.size()));
  };
  uint32_t next = 0;
  const auto addLooseBefore = [&](uint32_t end) {
    for (; next < end; ++next) {
      if (!joined[next]) add({next});
    }
  };
  for (const glm::uvec2 edge : file.edges) {
    addLooseBefore(edge.x);
    add({edge.x, edge.y});
  }
  addLooseBefore(file.vertexCount);
  return chainPolylines(polylines, file.strands.points, file.strands.colours, file.strands.widths);
}

glm::vec3 inBytes(glm::vec3 colour) { return glm::round(glm::clamp(colour, 0.0f, 1.0f) * 255.0f); }

std::string headerOf(const Strands& strands, const WriteOptions& options, bool byteColours) {
  std::string header = fmt::format("ply\nformat binary_little_endian 1.0\ncomment {}\nelement vertex {}\n",
                                   noteOf(options), strands.points.size());
  header += "property float x\nproperty float y\nproperty float z\n";
  if (!strands.widths.empty()) header += "property float width\n";
  if (!strands.colours.empty()) {
    header += fmt::format("property {0} red\nproperty {0} green\nproperty {0} blue\n", byteColours ? "uchar" : "float");
  }
  header += fmt::format("element edge {}\nproperty int vertex1\nproperty int vertex2\n", totalSegments(strands));
  return header + fmt::format("element strand {}\nproperty int nsegs\nend_header\n", strands.size());
}

}  // namespace

bool looksLikePly(std::string_view start) {
  const std::string text = lowerCase(decodeText(start.substr(0, 32)));
  return text.starts_with("ply") && text.size() > 3 && (text[3] == '\n' || text[3] == ' ');
}

Model readPly(Source& source) {
  PlyFile file = parsePly(source);
  if (!file.triangles.empty()) return {.head = meshOf(source, std::move(file))};
  if (file.strands.empty() && !file.edges.empty()) return {.strands = chainEdges(file)};
  closeStrands(file.strands, file.edges);
  return {.strands = std::move(file.strands)};
}

Mesh readPlyMesh(Source& source) { return meshOf(source, parsePly(source)); }

Encoded writePly(const Strands& strands, const WriteOptions& options) {
  // More programs read bytes than floats, so colours are bytes wherever that changes none.
  const bool byteColours =
      std::ranges::all_of(strands.colours, [](glm::vec3 colour) { return inBytes(colour) / 255.0f == colour; });
  Encoded file{.bytes = headerOf(strands, options, byteColours)};
  for (size_t i = 0; i < strands.points.size(); ++i) {
    store(file.bytes, strands.points[i]);
    if (!strands.widths.empty()) store(file.bytes, strands.widths[i]);
    if (strands.colours.empty()) continue;
    if (byteColours) {
      store(file.bytes, glm::vec<3, uint8_t>(inBytes(strands.colours[i])));
    } else {
      store(file.bytes, strands.colours[i]);
    }
  }
  for (size_t i = 0; i < strands.size(); ++i) {
    for (uint32_t k = 0; k < strands.segments(i); ++k) {
      store(file.bytes, strands.starts[i] + glm::uvec2(k, (k + 1) % strands[i].size()));
    }
  }
  for (size_t i = 0; i < strands.size(); ++i) store(file.bytes, static_cast<int32_t>(strands[i].size()) - 1);
  return file;
}

}  // namespace ringlet::io
