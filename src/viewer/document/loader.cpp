#include "viewer/document/loader.hpp"

#include <filesystem>

#include "ringlet/error.hpp"

namespace ringlet::viewer {

Project Loader::Job::run(const Settings& settings) {
  const auto report = [this](std::string words, double fraction) {
    const std::scoped_lock lock(mutex);
    if (abandoned) throw Error("loading was cancelled");
    activity = {std::move(words), fraction};
  };
  const auto progress = [&](const std::string& name, double fraction) {
    report("Reading " + std::filesystem::path(name).filename().string(), fraction);
  };
  Loaded loaded = load(settings, progress, Hairless::Kept);
  report("Growing the hair", 1);
  return makeProject(settings, std::move(loaded));
}

void Loader::start(const Settings& settings) {
  cancel();
  Job& job = jobs_.emplace_back();
  job.result = std::async(std::launch::async, &Job::run, &job, settings);
}

void Loader::cancel() {
  if (jobs_.empty()) return;
  const std::scoped_lock lock(jobs_.back().mutex);
  jobs_.back().abandoned = true;
}

std::optional<Activity> Loader::activity() const {
  if (jobs_.empty() || jobs_.back().abandoned) return std::nullopt;
  const std::scoped_lock lock(jobs_.back().mutex);
  return jobs_.back().activity;
}

std::optional<Project> Loader::take() {
  jobs_.remove_if([](const Job& job) { return job.abandoned && isReady(job.result); });
  if (jobs_.empty() || jobs_.back().abandoned || !isReady(jobs_.back().result)) return std::nullopt;
  std::future<Project> result = std::move(jobs_.back().result);
  jobs_.pop_back();
  return result.get();
}

}  // namespace ringlet::viewer
