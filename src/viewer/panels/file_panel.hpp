#pragma once

#include "viewer/document/outputs.hpp"
#include "viewer/document/session.hpp"
#include "viewer/panels/browser.hpp"
#include "viewer/panels/widgets.hpp"

namespace ringlet::viewer {

// The File menu, its keys, and the dialogs that they lead to.
class FilePanel {
 public:
  FilePanel(Document& document, Session& session, Outputs& outputs)
      : document_(document), session_(session), outputs_(outputs) {}

  void menuButton(float width);  // into the current ImGui window
  void obeyKeys();

  // The browser, the session's question, and progress or a notice over the picture.
  void dialogs(Area picture);

 private:
  enum class Purpose { Open, AddHead, SaveScene, Screenshot, Export };

  void browse(Purpose purpose);
  void choose(const std::string& path);
  void carryOut(Purpose purpose, const std::string& path);
  bool hasHair() const { return !placed<Groom>(document_.loaded.scene).empty(); }
  void save();
  void questionDialog();
  void status(Area picture);

  Document& document_;
  Session& session_;
  Outputs& outputs_;
  Browser browser_;
  Purpose purpose_ = Purpose::Open;
  bool transparent_ = false;
};

}  // namespace ringlet::viewer
