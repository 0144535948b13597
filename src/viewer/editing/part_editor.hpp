#pragma once

#include "viewer/document/session.hpp"

namespace ringlet::viewer {

// Changes what the parts of a document's files are, by editing the patterns in its settings, and remembers how to
// change them back. The session then reads the files again, and further changes need not wait for that.
class PartEditor {
 public:
  PartEditor(Document& document, Session& session);

  // Takes note of patterns that were changed in other ways, and forgets the history once other files are open.
  // Call it before anything else in a frame.
  void follow();

  // The part as it will be once the files have been read again.
  Part awaited(const FileParts& file, Part part) const;

  void setRole(const FileParts& file, const Part& part, PartRole role);
  void flip(const FileParts& file, const Part& part);
  void guessAll();  // drops every pattern

  bool anyChosen() const;
  bool canUndo() const { return current_ > 0; }
  bool canRedo() const { return current_ + 1 < history_.size(); }
  void undo();  // these two do nothing if they cannot
  void redo();

 private:
  using Choices = std::vector<PartChoices>;  // the scene's, then each groom's

  void record(Choices choices);
  void choose(Choices choices);
  void request();

  Document& document_;
  Session& session_;
  Settings subject_;  // names the files that the history is about
  std::vector<Choices> history_;
  size_t current_ = 0;
};

}  // namespace ringlet::viewer
