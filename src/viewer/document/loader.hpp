#pragma once

#include <future>
#include <list>
#include <mutex>

#include "app/project.hpp"

namespace ringlet::viewer {

// Work that is under way, for the user to see.
struct Activity {
  std::string words;
  double fraction = 0;
};

template <class T>
bool isReady(const std::future<T>& future) {
  return future.valid() && future.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

// Reads files and builds their scene on a thread of its own. Only its destructor ever waits.
class Loader {
 public:
  ~Loader() { cancel(); }

  void start(const Settings& settings);  // cancels the last
  void cancel();
  std::optional<Activity> activity() const;  // from `start` until it is cancelled or taken

  // The project, once it is ready. Throws what load or makeProject threw.
  std::optional<Project> take();

 private:
  struct Job {
    mutable std::mutex mutex;  // guards the next two
    Activity activity{"Loading"};
    bool abandoned = false;       // only the loader's own thread writes this
    std::future<Project> result;  // last, so that the worker has ended before the rest is destroyed

    Project run(const Settings& settings);
  };

  std::list<Job> jobs_;  // all but the last are abandoned, and stop at their next report of progress
};

}  // namespace ringlet::viewer
