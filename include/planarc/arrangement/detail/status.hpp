// An ordered sequence, such as the tracks that a vertical line crosses: a linked list, and a treap to search it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "planarc/core/config.hpp"

namespace planarc::detail {

/// Entries are small integers, which are reused after an `erase`.
class Status {
 public:
  static constexpr int none = -1;

  int lowest() const { return lowest_; }
  int above(int entry) const { return nodes_[entry].above; }
  /// Below `none` is the highest.
  int below(int entry) const { return entry == none ? highest_ : nodes_[entry].below; }

  /// An entry for which `side` is 0, or else the lowest for which it is negative, or `none`; and whether it was 0.
  template <class Side>
  std::pair<int, bool> search(const Side& side) const {
    int upper = none;
    for (int entry = root_; entry != none;) {
      const int sign = side(entry);
      if (sign == 0) return {entry, true};
      if (sign < 0) upper = entry;
      entry = nodes_[entry].children[sign < 0 ? 0 : 1];
    }
    return {upper, false};
  }

  /// A new entry just below `upper`, which may be `none`.
  int insert_below(int upper) {
    const int lower = below(upper);
    int entry = spare_;
    if (entry == none) {
      entry = count(nodes_);
      nodes_.emplace_back();
    } else {
      spare_ = nodes_[entry].above;
    }
    // Of two neighbors in order, one has no child on the side of the other.
    const bool hangs_left = upper != none && nodes_[upper].children[0] == none;
    const int parent = hangs_left ? upper : lower;
    seed_ = seed_ * 6364136223846793005U + 1442695040888963407U;
    nodes_[entry] = {{none, none}, parent, lower, upper, static_cast<std::uint32_t>(seed_ >> 32)};
    (parent == none ? root_ : nodes_[parent].children[hangs_left ? 0 : 1]) = entry;
    (lower == none ? lowest_ : nodes_[lower].above) = entry;
    (upper == none ? highest_ : nodes_[upper].below) = entry;
    while (nodes_[entry].parent != none && nodes_[nodes_[entry].parent].priority < nodes_[entry].priority) lift(entry);
    return entry;
  }

  void erase(int entry) {
    Node& node = nodes_[entry];
    for (auto& [left, right] = node.children; left != none || right != none;) {
      lift(right == none || (left != none && nodes_[left].priority > nodes_[right].priority) ? left : right);
    }
    link_to(entry) = none;
    (node.below == none ? lowest_ : nodes_[node.below].above) = node.above;
    (node.above == none ? highest_ : nodes_[node.above].below) = node.below;
    node.above = spare_;
    spare_ = entry;
  }

 private:
  struct Node {
    std::array<int, 2> children;
    int parent;
    int below;
    int above;
    std::uint32_t priority;
  };

  int& link_to(int entry) {
    const int parent = nodes_[entry].parent;
    return parent == none ? root_ : nodes_[parent].children[nodes_[parent].children[0] == entry ? 0 : 1];
  }

  /// Rotates the entry above its parent.
  void lift(int entry) {
    const int parent = nodes_[entry].parent;
    const int side = nodes_[parent].children[0] == entry ? 0 : 1;
    const int inner = nodes_[entry].children[1 - side];
    link_to(parent) = entry;
    nodes_[entry].parent = nodes_[parent].parent;
    nodes_[entry].children[1 - side] = parent;
    nodes_[parent].parent = entry;
    nodes_[parent].children[side] = inner;
    if (inner != none) nodes_[inner].parent = parent;
  }

  std::vector<Node> nodes_;
  int root_ = none;
  int lowest_ = none;
  int highest_ = none;
  int spare_ = none;
  std::uint64_t seed_ = 0;
};

}  // namespace planarc::detail
