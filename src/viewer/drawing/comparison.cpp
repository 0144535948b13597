#include "viewer/drawing/comparison.hpp"

#include "ringlet/error.hpp"

namespace ringlet::viewer {

Comparison startComparison(const Document& document) {
  constexpr size_t kRepeat = 5;
  return {.running = std::make_unique<Benchmark>(document, 0, defaultCases(document.shown.scene), kRepeat),
          .revision = document.revision,
          .withLines = fitsLines(document.shown.scene)};
}

void advance(Comparison& comparison, Document& document) {
  if (comparison.revision != document.revision) return comparison.running.reset();
  try {
    comparison.running->step();
  } catch (const Error& error) {
    document.error = error.what();
    return comparison.running.reset();
  }
  if (!comparison.running->done()) return;
  comparison.results = comparison.running->results();
  comparison.running.reset();
}

}  // namespace ringlet::viewer
