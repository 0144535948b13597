#pragma once

#include "viewer/document/document.hpp"
#include "viewer/document/loader.hpp"
#include "viewer/document/watcher.hpp"

namespace ringlet::viewer {

// What the user must agree to before it is done.
struct Question {
  std::string words;
  std::string yes;  // the button's label
  std::function<void()> action;
};

// Ties a document to its files: opens them, follows their changes on disk, and saves the scene. Nothing here waits for
// a load or throws; a failure goes to the document's `error`, and leaves its scene as it was. Times are in seconds.
class Session {
 public:
  // `sceneFile` is where the document's settings came from, or empty.
  Session(Document& document, const std::string& sceneFile, std::function<bool()> meshUnsaved);

  void open(const std::vector<std::string>& paths);  // hair files, or one scene file
  void openPreset(std::string_view name);
  void addHead(const std::string& path);
  void reload();
  void cancelLoading() { loader_.cancel(); }

  // With the camera as it is. Returns whether it worked.
  bool saveScene(const std::string& path);

  // Carries out the action, which replaces the document, at once if that loses no edits; otherwise asks.
  void guard(std::string yes, std::function<void()> action);

  void ask(Question question) { question_ = std::move(question); }
  const std::optional<Question>& question() const { return question_; }
  void answer(bool yes);

  // Starts the loads that the document or the disk call for, and hands over one that has ended. Returns whether there
  // is news to show.
  bool update(double now);
  double due(double now) const;

  // The settings with which the document's hair is about to be read again, or else its own.
  const Settings& awaited() const;

  std::optional<Activity> activity() const { return loader_.activity(); }
  const std::string& sceneFile() const { return origin_.sceneFile; }
  bool unsaved() const;
  bool hasNewSettings() const;  // since they were opened or saved; looking around is no change

 private:
  struct Origin {
    std::string sceneFile;
    Settings inFile;  // what it says
    Settings saved;   // that, with the command line's settings over it
  };
  struct Load {
    Origin origin;
    Settings settings;
    Settings shownAtStart;  // to tell what the user has changed meanwhile
    Watcher watcher;        // made before the reading, so that it misses no save
    bool keepsCamera = false;
  };

  void openSettings(Settings settings, const std::string& sceneFile);
  void guardMesh(std::string words, std::string yes, std::function<void()> action);
  void startReload();
  void start(Origin origin, const Settings& settings, bool keepsCamera);
  void finish(Project project);
  bool attempt(const std::function<void()>& action);

  Document& document_;
  std::function<bool()> meshUnsaved_;
  bool meshWasUnsaved_ = false;
  Origin origin_;
  Watcher watcher_;
  Load load_;
  Loader loader_;
  std::optional<Question> question_;
};

}  // namespace ringlet::viewer
