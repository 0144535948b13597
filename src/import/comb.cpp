#include "import/comb.hpp"

#include <algorithm>
#include <cmath>
#include <glm/geometric.hpp>
#include <numeric>

#include "import/grid_bundles.hpp"

namespace ringlet {
namespace {

// How the hair runs at one face of a strip. Both are lengths: the face's own, if the hair runs straight along it.
struct Agreement {
  float forwards;  // negative if the hair runs backwards
  float eitherWay;
};

// Weighs strokes by the inverse fourth power of their distance, so that the nearest cards outvote all the rest.
Agreement agreementAt(glm::vec3 from, glm::vec3 to, std::span<const Stroke> strokes) {
  constexpr size_t kMostStrokes = 2000;
  const double length = glm::distance(from, to);
  if (length == 0) return {};
  double forwards = 0;
  double eitherWay = 0;
  double total = 0;
  for (size_t i = 0; i < strokes.size(); i += 1 + strokes.size() / kMostStrokes) {
    const double stride = glm::length(strokes[i].step);
    const double distance = glm::distance(strokes[i].place, 0.5f * (from + to)) / length + 1;
    const double weight = stride / (distance * distance * distance * distance);
    const double cosine = glm::dot(strokes[i].step, to - from) / (stride * length);
    forwards += weight * cosine;
    eitherWay += weight * cosine * cosine;
    total += weight;
  }
  return {static_cast<float>(length * forwards / total), static_cast<float>(length * eitherWay / total)};
}

struct Candidate {
  Strip strip;
  std::vector<float> forwards;  // one a face
  std::vector<float> grooves;   // one a row: a length that counts in favour of parting the hair there
  float length = 0;
  float score = 0;
};

// The score is the mean agreement, with a preference for long strips, so that a slender piece is never combed across.
Candidate judge(Strip strip, const Surface& sheet, std::span<const Stroke> strokes) {
  Candidate candidate;
  float& length = candidate.length;
  float along = 0;
  for (size_t i = 0; i < strip.faces.size(); ++i) {
    const glm::vec3 from = centreOf(sheet, strip.rows[i]);
    const glm::vec3 to = centreOf(sheet, strip.rows[i + 1]);
    const Agreement agreement = agreementAt(from, to, strokes);
    candidate.forwards.push_back(agreement.forwards);
    along += agreement.eitherWay;
    length += glm::distance(from, to);
  }
  if (length > 0) candidate.score = (along / length + 0.1f) * std::sqrt(length);
  candidate.strip = std::move(strip);
  return candidate;
}

// Modellers sink a parting into the head, so a strip turns sharply outwards as it crosses one.
std::vector<float> groovesOf(const Candidate& candidate, const Surface& sheet, std::optional<glm::vec3> middle) {
  constexpr float kWorth = 0.25f;  // of the strip's length, for a turn of about a radian
  const std::vector<Row>& rows = candidate.strip.rows;
  const auto unit = [](glm::vec3 v) { return glm::length(v) > 0 ? glm::normalize(v) : v; };
  std::vector<float> grooves(rows.size());
  for (size_t i = 1; middle && i + 1 < rows.size(); ++i) {
    const glm::vec3 here = centreOf(sheet, rows[i]);
    const glm::vec3 turn = unit(centreOf(sheet, rows[i - 1]) - here) + unit(centreOf(sheet, rows[i + 1]) - here);
    grooves[i] = kWorth * candidate.length * std::max(0.f, glm::dot(turn, unit(here - *middle)));
  }
  return grooves;
}

// How far the hair has run by each row. It parts where this is least, and meets where it is most.
std::vector<float> progressOf(std::span<const float> forwards) {
  std::vector<float> progress(forwards.size() + 1);
  std::partial_sum(forwards.begin(), forwards.end(), progress.begin() + 1);
  return progress;
}

void openLoop(Candidate& loop) {
  const std::vector<float> progress = progressOf(loop.forwards);
  const auto meeting = std::max_element(progress.begin(), progress.end() - 1) - progress.begin();
  const auto rotate = [&](auto& values) { std::rotate(values.begin(), values.begin() + meeting, values.end()); };
  loop.strip.rows.pop_back();
  rotate(loop.strip.rows);
  rotate(loop.strip.faces);
  rotate(loop.forwards);
  loop.strip.rows.push_back(loop.strip.rows.front());
}

// Adds the faces from `first` up to `end` as cards that start at a parting. Each stops where it meets oncoming hair.
void addParted(std::vector<Grid>& cards, const Candidate& candidate, size_t first, size_t end) {
  constexpr float kLeastOncoming = 0.03f;  // of the strip's length
  if (first == end) return;
  const std::span<const Row> rows = std::span(candidate.strip.rows).subspan(first, end - first + 1);
  const std::vector<float> progress = progressOf(std::span(candidate.forwards).subspan(first, end - first));
  const auto cost = [&](size_t row) { return progress[row] - candidate.grooves[first + row]; };
  size_t parting = 0;
  for (size_t row = 1; row < rows.size(); ++row) {
    if (cost(row) < cost(parting)) parting = row;
  }
  for (const size_t last : {size_t{0}, rows.size() - 1}) {
    const auto [low, high] = std::minmax(parting, last);
    size_t tip = std::max_element(progress.begin() + low, progress.begin() + high + 1) - progress.begin();
    if (tip == parting || progress[tip] - progress[last] <= kLeastOncoming * candidate.length) tip = last;
    if (tip == parting) continue;
    Grid card{.rows = {rows.begin() + std::min(parting, tip), rows.begin() + std::max(parting, tip) + 1}};
    if (tip < parting) std::ranges::reverse(card.rows);
    cards.push_back(std::move(card));
    addParted(cards, candidate, first + std::min(tip, last), first + std::max(tip, last));
  }
}

}  // namespace

std::vector<Grid> comb(const Topology& sheet, std::span<const Stroke> strokes, glm::vec3 down,
                       std::optional<glm::vec3> middle) {
  const Surface& surface = sheet.surface();
  const Stroke hanging{surface.positions.front(), down};
  if (strokes.empty()) strokes = {&hanging, 1};
  std::vector<Candidate> candidates;
  for (Strip& strip : findStrips(sheet)) candidates.push_back(judge(std::move(strip), surface, strokes));
  std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);

  std::vector<Grid> cards;
  std::vector<bool> covered(surface.size());
  for (Candidate& candidate : candidates) {
    if (candidate.strip.closed) openLoop(candidate);
    candidate.grooves = groovesOf(candidate, surface, middle);
    const std::vector<uint32_t>& faces = candidate.strip.faces;
    for (size_t first = 0, end = 0; first < faces.size(); first = ++end) {
      for (; end < faces.size() && !covered[faces[end]]; ++end) covered[faces[end]] = true;
      addParted(cards, candidate, first, end);
    }
  }
  return cards;
}

}  // namespace ringlet
