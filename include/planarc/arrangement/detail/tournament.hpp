// The least of some numbered keys, each of which may change at any time.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

#include "planarc/core/config.hpp"

namespace planarc::detail {

/// A tree in which each node holds the lesser of its children. Unlike in a heap, a key keeps its place, so replacing it
/// leaves nothing stale behind, and the way up has no branch to mispredict.
class Tournament {
 public:
  bool empty() const { return nodes_[1].rank == absent; }

  /// Both require: it is not empty.
  int winner() const { return static_cast<int>(nodes_[1].item); }
  double least_key() const { return std::bit_cast<double>(reordered(nodes_[1].rank)); }

  /// Requires: the key is a number.
  void set(int item, double key) {
    if (item >= leaves()) grow(item);
    replay({reordered(std::bit_cast<int64>(key)), item});
  }

  void remove(int item) {
    if (item < leaves() && nodes_[leaves() + item].rank != absent) replay({absent, item});
  }

 private:
  static constexpr int64 absent = std::numeric_limits<int64>::max();

  struct Player {
    int64 rank = absent;
    int64 item = 0;
  };

  /// Turns the bits of doubles into integers in the same order, and back.
  static int64 reordered(int64 bits) { return bits ^ ((bits >> 63) & absent); }

  static Player lesser(const Player& a, const Player& b) {
    const int64 mask = -static_cast<int64>(b.rank < a.rank);
    return {std::min(a.rank, b.rank), a.item ^ ((a.item ^ b.item) & mask)};
  }

  int leaves() const { return count(nodes_) / 2; }

  void replay(Player player) {
    Player* nodes = nodes_.data();
    for (std::size_t node = leaves() + player.item; node > 1; node /= 2) {
      nodes[node] = player;
      player = lesser(player, nodes[node ^ 1]);
    }
    nodes[1] = player;
  }

  void grow(int item) {
    std::vector<Player> old(2 * std::bit_ceil(static_cast<std::size_t>(item) + 1));
    old.swap(nodes_);
    std::copy(old.begin() + count(old) / 2, old.end(), nodes_.begin() + leaves());
    for (std::size_t node = leaves() - 1; node > 0; --node)
      nodes_[node] = lesser(nodes_[2 * node], nodes_[2 * node + 1]);
  }

  std::vector<Player> nodes_ = std::vector<Player>(16);
};

}  // namespace planarc::detail
