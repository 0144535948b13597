#include "app/recordings.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "app/build/apply.hpp"
#include "app/build/layers.hpp"
#include "app/text.hpp"
#include "groom/shape.hpp"
#include "ringlet/error.hpp"
#include "ringlet/physics.hpp"

namespace ringlet {
namespace {

std::optional<size_t> clipNamed(const Timeline& timeline, const std::string& name) {
  const std::vector<Clip>& clips = timeline.clips();
  if (const auto found = std::ranges::find(clips, name, &Clip::name); found != clips.end())
    return found - clips.begin();
  for (size_t i = 0; i < clips.size(); ++i) {
    if (name == std::to_string(i)) return i;
  }
  return std::nullopt;
}

struct Playing {
  const Recording& recording;
  size_t clip;
};

std::vector<Playing> playingOf(const Loaded& loaded, const Settings& settings) {
  const auto hasClip = [&](const Recording& each) { return clipNamed(*each.timeline, *settings.clip).has_value(); };
  if (settings.clip && settings.clip != kNoClip && !loaded.recordings.empty() &&
      std::ranges::none_of(loaded.recordings, hasClip)) {
    const std::vector<std::string> names = clipNamesOf(loaded);
    const std::vector<std::string_view> views(names.begin(), names.end());
    throw UsageError(fmt::format("there is no clip '{}'; did you mean '{}'? 'ringlet info' lists the clips",
                                 *settings.clip, printable(nearest(*settings.clip, views))));
  }
  std::vector<Playing> playing;
  for (const Recording& recording : loaded.recordings) {
    if (const auto clip = clipOf(*recording.timeline, settings)) playing.push_back({recording, *clip});
  }
  return playing;
}

void playNode(const Loaded& loaded, const Settings& settings, NodeId id, const Node& rest, const Node& moved,
              Node& node) {
  node.parentFromNode = moved.parentFromNode;
  if (std::holds_alternative<std::monostate>(moved.content)) {
    node.content = std::monostate();
  } else if (auto* solid = std::get_if<Solid>(&node.content)) {
    solid->mesh = std::get<Solid>(moved.content).mesh;
    solid->points = std::get<Solid>(moved.content).points;
  } else if (auto* groom = std::get_if<Groom>(&node.content)) {
    const auto& asRead = loaded.scene.get<Groom>(id);
    // Hair that has been edited by hand only moves as a whole.
    if (asRead.shape != std::get<Groom>(rest.content).shape) return;
    const Scope* scope = settings.grooms.empty() ? nullptr : scopeOf(loaded, id);
    applyMotion(*groom, asRead, std::get<Groom>(moved.content), scope ? scopeSettings(*scope, settings) : settings);
  }
}

}  // namespace

std::optional<size_t> clipOf(const Timeline& timeline, const Settings& settings) {
  if (const auto named = settings.clip ? clipNamed(timeline, *settings.clip) : std::nullopt) return named;
  if (settings.clip == kNoClip) return std::nullopt;
  const std::vector<Clip>& clips = timeline.clips();
  const auto lasting = std::ranges::find_if(clips, [](const Clip& clip) { return clip.duration > 0; });
  return lasting == clips.end() ? std::nullopt : std::optional<size_t>(lasting - clips.begin());
}

std::vector<std::string> clipNamesOf(const Loaded& loaded) {
  std::vector<std::string> names;
  for (const Recording& recording : loaded.recordings) {
    for (const Clip& clip : recording.timeline->clips()) {
      if (std::ranges::count(names, clip.name) == 0) names.push_back(clip.name);
    }
  }
  return names;
}

std::optional<double> durationOf(const Loaded& loaded, const Settings& settings) {
  std::optional<double> longest;
  for (const auto& [recording, clip] : playingOf(loaded, settings)) {
    longest = std::max(longest.value_or(0), recording.timeline->clips()[clip].duration);
  }
  return longest;
}

bool carriesGrownHair(const Loaded& loaded, const Settings& settings) {
  return std::ranges::any_of(playingOf(loaded, settings), [](const Playing& each) {
    return std::ranges::any_of(placed<Groom>(each.recording.timeline->rest()),
                               [](const Groom& groom) { return groom.shape->grown(); });
  });
}

float swingLimitOf(const Loaded& loaded, const Settings& settings) {
  constexpr float kInClips = 20;  // games move heads far faster than people do, and free hair would crumple
  return settings.swingLimit.value_or(carriesGrownHair(loaded, settings) ? kInClips : Physics{}.swingLimit);
}

void playRecordings(const Loaded& loaded, const Settings& settings, double seconds, Scene& scene) {
  std::map<const Timeline*, Scene> moments;  // grooms that name the same file share its timeline
  for (const auto& [recording, clip] : playingOf(loaded, settings)) {
    const Timeline& timeline = *recording.timeline;
    if (!moments.contains(&timeline)) moments[&timeline] = timeline.at(clip, seconds);
    const std::vector<Node>& moved = moments[&timeline].nodes;
    for (NodeId i = 0; i < moved.size(); ++i) {
      const NodeId id = recording.first + i;
      playNode(loaded, settings, id, timeline.rest().nodes[i], moved[i], scene.nodes[id]);
    }
  }
}

}  // namespace ringlet
