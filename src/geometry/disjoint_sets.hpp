#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace ringlet {

// Union-find. A set is known by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(size_t members) : parents_(members) { std::iota(parents_.begin(), parents_.end(), 0); }

  uint32_t find(uint32_t member) {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  void join(uint32_t a, uint32_t b) {
    a = find(a);
    b = find(b);
    parents_[std::max(a, b)] = std::min(a, b);
  }

  // For each member, the number of its set, counting from 0 in the order of their lowest members.
  std::vector<uint32_t> numbered() {
    std::vector<uint32_t> numbers(parents_.size());
    uint32_t count = 0;
    for (uint32_t i = 0; i < numbers.size(); ++i) numbers[i] = find(i) == i ? count++ : numbers[find(i)];
    return numbers;
  }

 private:
  std::vector<uint32_t> parents_;
};

}  // namespace ringlet
