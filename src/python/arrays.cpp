#include "python/arrays.hpp"

#include <nanobind/stl/string.h>

#include <glm/gtc/type_ptr.hpp>

#include "io/cameras/cameras.hpp"
#include "ringlet/error.hpp"

namespace ringlet::python {
namespace {

glm::vec3 vectorOf(nb::handle three) {
  return {nb::cast<float>(three[0]), nb::cast<float>(three[1]), nb::cast<float>(three[2])};
}

nb::tuple tupleOf(glm::vec3 vector) { return nb::make_tuple(vector.x, vector.y, vector.z); }

AttributeValues attributeValuesOf(nb::handle object) {
  const auto array = nb::cast<nb::ndarray<nb::ro>>(object);
  if (array.dtype() == nb::dtype<int32_t>()) return valuesOf<int32_t>(object);
  const size_t lanes = array.ndim() > 1 ? array.shape(1) : 1;
  if (lanes == 2) return valuesOf<glm::vec2>(object);
  if (lanes == 3) return valuesOf<glm::vec3>(object);
  if (lanes == 4) return valuesOf<glm::vec4>(object);
  return valuesOf<float>(object);
}

}  // namespace

nb::object textOf(std::string_view text) {
  return nb::steal(PyUnicode_DecodeUTF8(text.data(), std::ssize(text), "replace"));
}

nb::list textsOf(std::span<const std::string> texts) {
  nb::list list;
  for (const std::string& text : texts) list.append(textOf(text));
  return list;
}

std::string bytesOf(nb::handle bytes) {
  const auto cast = nb::cast<nb::bytes>(bytes);
  return {cast.c_str(), cast.size()};
}

glm::dmat4 matrixOf(nb::handle object) {
  std::vector<double> numbers = valuesOf<double>(object);
  numbers.resize(16);
  return glm::transpose(glm::make_mat4(numbers.data()));
}

nb::object arrayOf(const glm::mat4& matrix) {
  const glm::mat4 rows = glm::transpose(matrix);
  return arrayOf(std::vector{rows[0], rows[1], rows[2], rows[3]});
}

Attribute attributeOf(nb::handle packed) {
  Attribute attribute{nb::cast<std::string>(packed[0]), nb::cast<bool>(packed[1]) ? Per::Point : Per::Strand,
                      attributeValuesOf(packed[2])};
  if (packed[3].is_none()) return attribute;
  auto labels = std::make_shared<std::vector<std::string>>();
  for (const nb::handle label : packed[3]) labels->push_back(nb::cast<std::string>(label));
  attribute.labels = std::move(labels);
  return attribute;
}

Strands strandsOf(nb::handle packed) {
  Strands strands{.points = valuesOf<glm::vec3>(packed[0])};
  for (const int32_t count : valuesOf<int32_t>(packed[1])) strands.starts.push_back(strands.starts.back() + count);
  for (const int32_t closed : valuesOf<int32_t>(packed[2])) strands.closed.push_back(closed != 0);
  for (const nb::handle attribute : packed[3]) strands.attributes.set(attributeOf(attribute));
  strands.check();
  return strands;
}

nb::tuple packed(Strands strands) {
  std::vector<int32_t> counts(strands.size());
  for (size_t i = 0; i < counts.size(); ++i) counts[i] = static_cast<int32_t>(strands[i].size());
  nb::list attributes;
  for (Attribute& attribute : strands.attributes.release()) {
    const nb::object values = std::visit([](auto& each) { return arrayOf(std::move(each)); }, attribute.values);
    const nb::object labels = attribute.labels ? nb::object(textsOf(*attribute.labels)) : nb::none();
    attributes.append(nb::make_tuple(textOf(attribute.name), attribute.scope == Per::Point, values, labels));
  }
  return nb::make_tuple(arrayOf(std::move(strands.points)), arrayOf(std::move(counts)),
                        arrayOf(std::vector<int32_t>(strands.closed.begin(), strands.closed.end())), attributes);
}

WriteOptions claimsOf(nb::handle packed) {
  return {nb::cast<float>(packed[0]), vectorOf(packed[1]), vectorOf(packed[2]), nb::cast<std::string>(packed[3]),
          nb::cast<float>(packed[4])};
}

nb::tuple packed(const WriteOptions& claims) {
  return nb::make_tuple(claims.width, tupleOf(claims.colour), tupleOf(claims.up), claims.basis, claims.metresPerUnit);
}

Pinhole pinholeOf(nb::handle packed) {
  const auto number = [&](int index) { return nb::cast<float>(packed[index]); };
  const Pinhole pinhole{matrixOf(packed[0]),
                        {number(1), number(2)},
                        {number(3), number(4)},
                        {nb::cast<int>(packed[5]), nb::cast<int>(packed[6])}};
  if (const std::string fault = io::faultOf(pinhole); !fault.empty()) throw UsageError("camera: " + fault);
  return pinhole;
}

nb::tuple packed(const Pinhole& pinhole) {
  return nb::make_tuple(arrayOf(pinhole.cameraFromWorld), pinhole.focalLength.x, pinhole.focalLength.y,
                        pinhole.centre.x, pinhole.centre.y, pinhole.size.x, pinhole.size.y);
}

}  // namespace ringlet::python
