#pragma once

#include "app/benchmark.hpp"
#include "viewer/document/document.hpp"

namespace ringlet::viewer {

// The default cases of `ringlet bench`, timed on the document as it stood, a frame at a time so that the window lives.
struct Comparison {
  std::unique_ptr<Benchmark> running;  // none once it has ended, for it holds a renderer for each pipeline
  std::vector<BenchResult> results;    // none until it has run to its end
  uint64_t revision = 0;               // of the document
  bool withLines = true;
};

Comparison startComparison(const Document& document);

// Times one frame of a running comparison. An edit since its start cancels it; so does a failure, which is left in the
// document's `error`.
void advance(Comparison& comparison, Document& document);

}  // namespace ringlet::viewer
