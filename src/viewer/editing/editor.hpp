#pragma once

#include <filesystem>
#include <map>

#include "viewer/editing/overlay.hpp"

namespace ringlet::viewer {

// What moves with a vertex: the guides that share it, or its whole layer of its lock.
enum class Grip { Vertex, Layer };

// The points of the guides that move, in rising order. A layer reaches as far as its faces hang together, so above a
// fork each branch has its own.
std::vector<uint32_t> grippedPoints(const HairMesh& mesh, uint32_t point, Grip grip);

// Changes a document's hair meshes, and remembers how to change them back.
class Editor {
 public:
  // Forgets the history and any drag if the document's hair has been read anew, and returns whether it has.
  // Call it before anything else in a frame.
  bool follow(const Document& document);

  // One drag is one step of the history. The vertex keeps its depth, and goes as many pixels as the pointer has gone.
  void beginDrag(const Vertex& vertex, Grip grip);
  void drag(Document& document, glm::vec2 pixels);
  void endDrag();
  void cancelDrag(Document& document);
  bool dragging() const { return drag_.has_value(); }

  bool canUndo() const { return !drag_ && !done_.empty(); }
  bool canRedo() const { return !drag_ && !undone_.empty(); }
  void undo(Document& document);  // these two do nothing if they cannot
  void redo(Document& document);

  bool unsaved() const { return meshes_ != saved_; }
  std::optional<NodeId> hairToSave() const;  // the first mesh with unsaved edits, or else the first of all

  // Where it was last saved, or else NAME-edited.obj beside its file.
  std::filesystem::path suggestedPath(const Document& document, NodeId hair) const;
  // Whether saving there would replace a file that is not this mesh's last save.
  bool wouldOverwrite(NodeId hair, const std::filesystem::path& path) const;
  // Writes explicit layers, with the head of the mesh's file or preset. Throws Error.
  void save(const Document& document, NodeId hair, const std::filesystem::path& path);

 private:
  using ShapePointer = std::shared_ptr<const Shape>;

  // A mesh to go back, or forward, to.
  struct Step {
    NodeId hair;
    ShapePointer mesh;
  };
  struct Drag {
    Vertex vertex;
    std::vector<uint32_t> points;
    ShapePointer before;
    glm::vec2 pixels{0.f};
  };
  struct Written {
    std::filesystem::path path;
    std::filesystem::file_time_type time;
  };

  void show(Document& document, NodeId hair, ShapePointer mesh);
  void travel(Document& document, std::vector<Step>& from, std::vector<Step>& to);

  std::map<NodeId, ShapePointer> meshes_, saved_;  // one for each hair mesh, by the first groom that has it
  std::map<NodeId, Written> written_;
  std::vector<Step> done_, undone_;
  std::optional<Drag> drag_;
};

}  // namespace ringlet::viewer
