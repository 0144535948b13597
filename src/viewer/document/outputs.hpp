#pragma once

#include "ringlet/renderer.hpp"
#include "viewer/document/document.hpp"
#include "viewer/document/loader.hpp"

namespace ringlet::viewer {

// Writes screenshots and strands, of the document as it was when they were asked for, while the window goes on
// answering. It does one thing at a time: start nothing while there is an activity. Times are in seconds.
class Outputs {
 public:
  void screenshot(const Document& document, const std::string& path, bool transparent);
  void exportStrands(const Document& document, const std::string& path);

  // Draws one frame of a screenshot, or looks in on an export. A failure goes to the document's `error`. Returns
  // whether there is news to show.
  bool update(Document& document, double now);
  double due(double now) const;

  std::optional<Activity> activity() const;

  // What was last written, for a few seconds; otherwise empty.
  const std::string& notice() const { return notice_; }
  void announce(std::string words, double now);

 private:
  struct Shot {
    std::string path;
    Scene scene;
    View view;
    uint32_t frames = 0, drawn = 0;
    std::unique_ptr<Renderer> renderer;
  };

  void drawShot(double now);

  std::optional<Shot> shot_;
  std::future<std::string> export_;  // gives the notice
  std::string notice_;
  double noticeEnds_ = 0;
};

}  // namespace ringlet::viewer
