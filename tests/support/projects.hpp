#pragma once

#include "app/project.hpp"
#include "groom/origin.hpp"
#include "support/scenes.hpp"

namespace ringlet::test {

// As if a file had held this hair, and said this of it.
template <class Hair>
Reading readingOf(const Hair& hair, Origin origin = {}, std::optional<glm::vec3> colour = {}) {
  origin.file = "test";
  return {.scene = {{{"hair", groomAsRead(hair, origin, colour)}}}};
}

template <class Hair>
Loaded loadedOf(const Hair& hair, const Origin& origin = {}) {
  return load(readingOf(hair, origin), "test");
}

inline Project projectOf(const Settings& settings) { return makeProject(settings, load(settings)); }

inline Scene sceneOf(const Loaded& loaded, const Settings& settings = {}) {
  return makeProject(settings, loaded).still.scene;
}

}  // namespace ringlet::test
