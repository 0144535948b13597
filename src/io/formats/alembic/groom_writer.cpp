// Strands as Alembic curves, with the attributes of Unreal's schema for grooms.

#include <algorithm>
#include <glm/gtc/constants.hpp>
#include <map>
#include <numeric>
#include <set>
#include <sstream>

#include "io/bytes/text.hpp"
#include "io/caches/cache.hpp"
#include "io/caches/groom_schema.hpp"
#include "io/formats/alembic/alembic.hpp"
#include "io/formats/alembic/archive_writer.hpp"
#include "io/formats/writing.hpp"
#include "io/tidy/srgb.hpp"

namespace ringlet::io {
namespace abc {
namespace {

constexpr uint32_t kFrameSampling = 1;

template <class Values>
std::string_view rawBytesOf(const Values& values) {
  return {reinterpret_cast<const char*>(values.data()), values.size() * sizeof(values[0])};
}

std::string terminated(std::span<const std::string> texts) {
  std::string bytes;
  for (const std::string& text : texts) bytes.append(text.c_str()).push_back('\0');
  return bytes;
}

// Alembic has none of Ringlet's interpolating curves but this one, which passes through the same points.
std::array<uint8_t, 4> curveTypeOf(std::string_view name, bool closed) {
  const bool linear = name.empty() || name == "linear";
  const Basis basis = linear ? Basis::None : name == "b-spline" ? Basis::BSpline : Basis::CatmullRom;
  return {static_cast<uint8_t>(linear ? Degree::Linear : Degree::Cubic), closed, static_cast<uint8_t>(basis),
          static_cast<uint8_t>(basis)};
}

// Longitude and latitude about the middle of the roots, which is how Unreal makes up for missing ones too.
std::vector<glm::vec2> sphericalRootUvs(const Strands& strands, glm::vec3 up) {
  Box roots;
  for (size_t i = 0; i < strands.size(); ++i) roots.add(strands[i].front());
  const int pole = up.x != 0 ? 0 : up.z != 0 ? 2 : 1;
  std::vector<glm::vec2> uvs;
  for (size_t i = 0; i < strands.size(); ++i) {
    const glm::vec3 offset = strands[i].front() - roots.centre();
    const glm::vec2 across(offset[(pole + 1) % 3], offset[(pole + 2) % 3]);
    uvs.emplace_back(0.5f + std::atan2(across.y, across.x) / glm::two_pi<float>(),
                     0.5f + std::atan2(offset[pole], glm::length(across)) / glm::pi<float>());
  }
  return uvs;
}

// What a geometry parameter's metadata says.
struct Description {
  std::string_view scope;
  std::string_view interpretation = {};
  bool filledIn = false;
};

// Writes the samples of one frame into one object. A property that earlier frames lacked is empty in those.
class FrameWriter {
 public:
  FrameWriter(ArchiveWriter& archive, uint32_t frame) : archive_(archive), frame_(frame) {}

  void add(PropertyToWrite& parent, Property header, std::string_view bytes) const {
    header.sampling = kFrameSampling;
    PropertyToWrite& property = parent.child(header);
    if (property.header.kind != header.kind || property.header.pod != header.pod ||
        property.header.extent != header.extent) {
      throw Error(fmt::format("the attribute '{}' changes its type in frame {}", header.name, frame_));
    }
    // Scalars cannot be empty.
    while (property.header.samples < frame_)
      archive_.addSample(property, header.kind == Property::Kind::Scalar ? bytes : "");
    archive_.addSample(property, bytes);
  }

  void addArray(PropertyToWrite& parent, std::string name, Pod pod, uint32_t extent, std::string_view bytes,
                std::string metadata = {}) const {
    add(parent, {std::move(name), std::move(metadata), Property::Kind::Array, {}, pod, extent}, bytes);
  }

  template <class T>
  void addParameter(PropertyToWrite& parent, std::string_view name, std::span<const T> values,
                    const Description& description) const {
    constexpr bool kWhole = std::is_same_v<T, int32_t> || std::is_same_v<T, glm::ivec3>;
    constexpr uint32_t kExtent = sizeof(T) / sizeof(std::array<float, 1>);
    addArray(parent, std::string(name), kWhole ? Pod::I32 : Pod::F32, kExtent, rawBytesOf(values),
             metadataOf(description, kWhole ? "int32_t" : "float32_t", kExtent));
  }

  void addText(PropertyToWrite& parent, std::string_view name, const std::string& text) const {
    addArray(parent, std::string(name), Pod::String, 1, terminated({&text, 1}), metadataOf({"con"}, "string", 1));
  }

  void addAttribute(PropertyToWrite& parent, const std::string& name, const Attribute& attribute) const {
    const Description description{attribute.scope == Per::Strand ? "uni" : "vtx"};
    if (!attribute.labels) {
      return std::visit([&](const auto& values) { this->addParameter(parent, name, std::span(values), description); },
                        attribute.values);
    }
    const std::string metadata = metadataOf(description, "string", 1);
    PropertyToWrite& indexed = parent.compound(name, metadata);
    addArray(indexed, ".vals", Pod::String, 1, terminated(*attribute.labels), metadata);
    addArray(indexed, ".indices", Pod::U32, 1, rawBytesOf(std::get<std::vector<int32_t>>(attribute.values)));
  }

  // Whatever this frame has given no values is empty in it.
  void close(PropertyToWrite& property) const {
    for (PropertyToWrite& child : property.children) close(child);
    if (property.header.kind == Property::Kind::Compound || property.header.samples > frame_) return;
    property.header.kind == Property::Kind::Scalar ? ArchiveWriter::repeatSample(property)
                                                   : archive_.addSample(property, "");
  }

 private:
  static std::string metadataOf(const Description& description, std::string_view pod, uint32_t extent) {
    const std::string_view meaning =
        description.interpretation.empty() && extent > 1 ? "vector" : description.interpretation;
    return fmt::format("arrayExtent=1;geoScope={};{}isGeomParam=true;podExtent={};podName={}{}", description.scope,
                       meaning.empty() ? "" : fmt::format("interpretation={};", meaning), extent, pod,
                       description.filledIn ? fmt::format(";{}=1", schema::kFilledIn) : "");
  }

  ArchiveWriter& archive_;
  uint32_t frame_;
};

// One object's curves are all open or all closed, and all guides or none.
struct ObjectKey {
  std::string group;
  bool closed, guides;

  auto operator<=>(const ObjectKey&) const = default;
};

struct CurvesObject {
  PropertyToWrite* geometry;
  int32_t groupId;
};

class GroomWriter {
 public:
  GroomWriter(std::ostream& stream, const WriteOptions& options) : archive_(stream), options_(options) {}

  void addFrame(const Strands& strands) {
    const FrameWriter writer(archive_, frames_++);
    if (strands.attributes[attr::kRootUv].empty() && rootUvs_.size() != strands.size()) {
      rootUvs_ = sphericalRootUvs(strands, options_.up);
    }
    const std::vector<std::vector<uint32_t>> lists = sortIntoObjects(strands);
    const bool inOrder = areInOrder(lists);
    for (size_t i = 0; i < lists.size(); ++i) {
      if (lists[i].size() == strands.size() && !strands.empty()) {
        addCurves(writer, objects_[i], strands, lists[i], true);
      } else if (!lists[i].empty()) {
        addCurves(writer, objects_[i], select(strands, lists[i]), lists[i], inOrder);
      }
      writer.close(*objects_[i].geometry);
    }
    hasWidths_ |= !strands.widths().empty();
  }

  void finish(const StrandFrames& frames) {
    if (objects_.empty()) throw Error("there are no strands to write");
    addVersion(top_.properties);
    WriteOptions noted = options_;
    if (hasWidths_) noted.width = 0;
    std::string note = noteOf(noted);
    std::erase(note, ';');
    const glm::vec3 colour = options_.colour;
    const std::string metadata = fmt::format("_ai_Application=Ringlet;_ai_DCC_FPS={};{}={} {} {};{}={}", frames.fps,
                                             schema::kPlainColour, colour.r, colour.g, colour.b, schema::kNote, note);
    archive_.finish(top_, metadata, {1 / frames.fps, {frames.start}}, frames_);
  }

 private:
  void addVersion(PropertyToWrite& owner) {
    const auto add = [&](const char* name, Pod pod, std::string_view bytes) {
      archive_.addSample(owner.child({name, "", Property::Kind::Scalar, {}, pod}), bytes);
    };
    add("groom_version_major", Pod::I16, rawBytesOf(std::array<int16_t, 1>{1}));
    add("groom_version_minor", Pod::I16, rawBytesOf(std::array<int16_t, 1>{5}));
    add("groom_tool", Pod::String, {"Ringlet", sizeof "Ringlet"});
  }

  // Other programs name an object after its transform.
  void addObject(const ObjectKey& key) {
    std::string name =
        (key.group.empty() ? "_" : key.group) + (key.guides ? "_guides" : "") + (key.closed ? "_loops" : "");
    std::ranges::replace_if(
        name, [](char c) { return c == '/' || c == '\0'; }, '_');
    while (!names_.insert(name).second) name += '_';
    ObjectToWrite& transform = top_.children.emplace_back(
        ObjectToWrite{name, "schema=AbcGeom_Xform_v3;schemaObjTitle=AbcGeom_Xform_v3:.xform"});
    addVersion(transform.properties.compound(".xform", "schema=AbcGeom_Xform_v3").compound(".userProperties"));
    const std::string curves = "schema=AbcGeom_Curve_v2;schemaBaseType=AbcGeom_GeomBase_v1";
    ObjectToWrite& shape = transform.children.emplace_back(
        ObjectToWrite{name + "Shape", curves + ";schemaObjTitle=AbcGeom_Curve_v2:.geom"});
    const int32_t groupId = groupIds_.try_emplace(key.group, groupIds_.size()).first->second;
    objects_.push_back({&shape.properties.compound(".geom", curves), groupId});
  }

  // The strands of each object, old or new.
  std::vector<std::vector<uint32_t>> sortIntoObjects(const Strands& strands) {
    const std::span<const int32_t> groups = strands.attributes[attr::kGroup], guides = strands.attributes[attr::kGuide];
    std::map<std::tuple<int32_t, bool, bool>, std::vector<uint32_t>> kinds;
    for (uint32_t i = 0; i < strands.size(); ++i) {
      kinds[{groups.empty() ? 0 : groups[i], strands.isClosed(i), !guides.empty() && guides[i] != 0}].push_back(i);
    }
    std::vector<std::vector<uint32_t>> lists(objects_.size());
    for (const auto& [kind, members] : kinds) {
      const ObjectKey key{strands.groupName(members.front()), std::get<1>(kind), std::get<2>(kind)};
      const auto [entry, isNew] = numbers_.try_emplace(key, objects_.size());
      if (isNew) addObject(key);
      lists.resize(objects_.size());
      lists[entry->second].insert(lists[entry->second].end(), members.begin(), members.end());
    }
    return lists;
  }

  static bool areInOrder(std::span<const std::vector<uint32_t>> lists) {
    uint32_t next = 0;
    return std::ranges::all_of(lists, [&](const std::vector<uint32_t>& list) {
      return std::ranges::all_of(list, [&](uint32_t strand) { return strand == next++; });
    });
  }

  void addCurves(const FrameWriter& writer, const CurvesObject& object, const Strands& strands,
                 std::span<const uint32_t> places, bool inOrder) const {
    PropertyToWrite& geometry = *object.geometry;
    const Box box = boundsOf(strands.points);
    writer.add(geometry, {".selfBnds", "interpretation=box", Property::Kind::Scalar, {}, Pod::F64, 6},
               rawBytesOf(std::array<glm::dvec3, 2>{box.low, box.high}));
    writer.addArray(geometry, "P", Pod::F32, 3, rawBytesOf(strands.points), "geoScope=vtx;interpretation=point");
    std::vector<uint32_t> counts(strands.starts.size());
    std::adjacent_difference(strands.starts.begin(), strands.starts.end(), counts.begin());
    writer.addArray(geometry, "nVertices", Pod::I32, 1, rawBytesOf(std::span(counts).subspan(1)));
    writer.add(geometry, {"curveBasisAndType", "", Property::Kind::Scalar, {}, Pod::U8, 4},
               rawBytesOf(curveTypeOf(options_.basis, strands.isClosed(0))));

    // Blender ignores one width for a whole object.
    if (!strands.widths().empty()) {
      writer.addParameter(geometry, "width", strands.widths(), {"vtx"});
    } else if (options_.width > 0) {
      writer.addParameter<float>(geometry, "width", std::vector(strands.points.size(), options_.width),
                                 {"vtx", {}, true});
    }
    PropertyToWrite& parameters = geometry.compound(".arbGeomParams");
    const std::vector<int32_t> order(places.begin(), places.end());
    addGroomParameters(writer, parameters, strands, order, object.groupId);
    if (!inOrder) writer.addParameter<int32_t>(parameters, schema::kOrder, order, {"uni"});
    addOtherParameters(writer, parameters, strands);
  }

  void addGroomParameters(const FrameWriter& writer, PropertyToWrite& parameters, const Strands& strands,
                          std::span<const int32_t> order, int32_t groupId) const {
    const auto ownOr = [&]<class T>(std::string_view name, std::span<const T> own, std::span<const T> filledIn,
                                    std::string_view scope) {
      writer.addParameter(parameters, name, own.empty() ? filledIn : own,
                          {own.empty() ? scope : "uni", {}, own.empty()});
    };
    const Attributes& attributes = strands.attributes;
    const int32_t noGuide = 0;
    writer.addText(parameters, schema::kGroupName, strands.groupName(0));
    ownOr(schema::kGroupId, groupIdsOf(strands), std::span(&std::as_const(groupId), 1), "con");
    ownOr(schema::kGuide, attributes[attr::kGuide], std::span(&noGuide, 1), "con");
    ownOr(schema::kId, attributes[attr::kId], order, "uni");
    std::vector<glm::vec2> uvs;
    for (size_t i = 0; attributes[attr::kRootUv].empty() && i < order.size(); ++i) uvs.push_back(rootUvs_[order[i]]);
    ownOr(schema::kRootUv, attributes[attr::kRootUv], std::span(std::as_const(uvs)), "uni");

    const std::span<const glm::vec3> srgb = strands.colours();
    std::vector<glm::vec3> colours(strands.points.size(), linearFromSrgb(options_.colour));
    for (size_t i = 0; i < srgb.size(); ++i)
      colours[i] = i > 0 && srgb[i] == srgb[i - 1] ? colours[i - 1] : linearFromSrgb(srgb[i]);
    writer.addParameter<glm::vec3>(parameters, schema::kColour, colours, {"vtx", "rgb", srgb.empty()});
  }

  static std::span<const int32_t> groupIdsOf(const Strands& strands) {
    const Attribute* ids = strands.attributes.find(schema::kGroupIdAttribute);
    const auto* values =
        ids && ids->scope == Per::Strand && !ids->labels ? std::get_if<std::vector<int32_t>>(&ids->values) : nullptr;
    return values ? std::span(*values) : std::span<const int32_t>();
  }

  static void addOtherParameters(const FrameWriter& writer, PropertyToWrite& parameters, const Strands& strands) {
    for (const Attribute& attribute : strands.attributes) {
      const std::string& name = attribute.name;
      const bool isWritten = hasOwnSpelling(attribute) || name == attr::kId.name || name == attr::kRootUv.name ||
                             name == attr::kGuide.name ||
                             (name == schema::kGroupIdAttribute && !groupIdsOf(strands).empty());
      const auto* triples = std::get_if<std::vector<glm::vec3>>(&attribute.values);
      if (triples && name == schema::kClosestGuides) {
        std::vector<glm::ivec3> guides;
        for (const glm::vec3 each : *triples)
          guides.emplace_back(glm::abs(each.x + each.y + each.z) < 1e9f ? glm::clamp(each, -1e9f, 1e9f)
                                                                        : glm::vec3(-1));
        writer.addParameter<glm::ivec3>(parameters, name, guides, {attribute.scope == Per::Strand ? "uni" : "vtx"});
      } else if (!isWritten) {
        // A name that a reader would give a meaning to has its first letter escaped.
        const size_t escaped = std::ranges::count(schema::kReserved, name);
        const auto isPlain = [](char c) { return c != '/' && c != '\0'; };
        writer.addAttribute(parameters,
                            (escaped ? percentCode(name[0]) : "") + percentEncoded(name.substr(escaped), isPlain),
                            attribute);
      }
    }
  }

  ArchiveWriter archive_;
  const WriteOptions& options_;
  ObjectToWrite top_;
  std::vector<CurvesObject> objects_;
  std::map<ObjectKey, size_t> numbers_;  // places in objects_
  std::map<std::string, int32_t> groupIds_;
  std::set<std::string> names_;
  std::vector<glm::vec2> rootUvs_;  // for strands that have none; they stay for as long as the number of strands does
  uint32_t frames_ = 0;
  bool hasWidths_ = false;
};

}  // namespace
}  // namespace abc

Encoded writeAlembic(const Strands& strands, const WriteOptions& options) {
  std::ostringstream stream;
  abc::GroomWriter writer(stream, options);
  writer.addFrame(strands);
  writer.finish({});
  return {std::move(stream).str()};
}

void streamAlembic(std::ostream& stream, const StrandFrames& frames, const WriteOptions& options) {
  abc::GroomWriter writer(stream, options);
  for (size_t frame = 0; frame < frames.count && stream; ++frame) writer.addFrame(frames.strandsAt(frame));
  if (stream) writer.finish(frames);
}

}  // namespace ringlet::io
