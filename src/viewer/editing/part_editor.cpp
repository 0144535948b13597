#include "viewer/editing/part_editor.hpp"

#include <algorithm>

#include "import/part_choices.hpp"

namespace ringlet::viewer {
namespace {

std::vector<PartChoices> choicesIn(const Settings& settings) {
  std::vector choices{settings.parts};
  for (const PlacedGroom& groom : settings.grooms) choices.push_back(groom.settings.parts);
  return choices;
}

// Where a file's own patterns are among those of choicesIn.
size_t slotOf(const FileParts& file) { return file.groom ? *file.groom + 1 : 0; }

std::vector<std::string>& patternsFor(PartRole role, PartChoices& choices) {
  if (role == PartRole::Hair) return choices.hair;
  return role == PartRole::Solid ? choices.solid : choices.skip;
}

}  // namespace

PartEditor::PartEditor(Document& document, Session& session)
    : document_(document), session_(session), subject_(document.settings), history_{choicesIn(document.settings)} {}

void PartEditor::follow() {
  if (!sameHair(subject_, document_.settings)) {
    subject_ = document_.settings;
    history_ = {choicesIn(subject_)};
    current_ = 0;
  }
  Choices now = choicesIn(session_.awaited());
  if (now == history_[current_]) return;
  // A load that fails or is cancelled leaves the settings a step away from where the history had gone.
  if (canUndo() && now == history_[current_ - 1]) {
    --current_;
  } else if (canRedo() && now == history_[current_ + 1]) {
    ++current_;
  } else {
    record(std::move(now));
  }
}

Part PartEditor::awaited(const FileParts& file, Part part) const {
  const PartChoices& shown =
      file.groom ? document_.settings.grooms.at(*file.groom).settings.parts : document_.settings.parts;
  const PartChoices& chosen = history_[current_].at(slotOf(file));
  if (chosen == shown) return part;
  const PartNames name(&part.name, 1);
  if (chosenRole(chosen, name) != chosenRole(shown, name)) part.role = chosenRole(chosen, name).value_or(part.role);
  if (chosen.flip != shown.flip) part.flipped = isChosenToFlip(chosen, name);
  return part;
}

void PartEditor::setRole(const FileParts& file, const Part& part, PartRole role) {
  if (awaited(file, part).role == role) return;
  Choices choices = history_[current_];
  PartChoices& own = choices.at(slotOf(file));
  const std::string pattern = patternForOnly(part.name);
  forgetRole(own, pattern);
  patternsFor(role, own).push_back(pattern);
  choose(std::move(choices));
}

// No pattern takes a flip back, so a wide one gives way to the names of the parts that stay flipped.
void PartEditor::flip(const FileParts& file, const Part& part) {
  Choices choices = history_[current_];
  for (PartChoices& each : choices) each.flip.clear();
  for (const FileParts& other : document_.loaded.files) {
    for (const Part& each : other.parts) {
      const bool clicked = other.groom == file.groom && each.name == part.name;
      if (awaited(other, each).flipped != clicked) choices.at(slotOf(other)).flip.push_back(patternForOnly(each.name));
    }
  }
  choose(std::move(choices));
}

void PartEditor::guessAll() {
  if (anyChosen()) choose(Choices(history_[current_].size()));
}

bool PartEditor::anyChosen() const { return history_[current_] != Choices(history_[current_].size()); }

void PartEditor::undo() {
  if (!canUndo()) return;
  --current_;
  request();
}

void PartEditor::redo() {
  if (!canRedo()) return;
  ++current_;
  request();
}

void PartEditor::record(Choices choices) {
  history_.resize(++current_);
  history_.push_back(std::move(choices));
}

void PartEditor::choose(Choices choices) {
  record(std::move(choices));
  request();
}

void PartEditor::request() {
  const Choices& choices = history_[current_];
  Settings settings = document_.settings;
  settings.parts = choices.front();
  for (size_t i = 0; i < settings.grooms.size(); ++i) settings.grooms[i].settings.parts = choices.at(i + 1);
  // The edit would be no edit if it led back to what is shown, and the load under way would then stand.
  session_.cancelLoading();
  document_.wanted.reset();
  edit(document_, settings);
}

}  // namespace ringlet::viewer
