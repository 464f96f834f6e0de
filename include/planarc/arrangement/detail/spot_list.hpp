#pragma once

#include <array>
#include <deque>
#include <vector>

#include "planarc/core/detail/plain_array.hpp"
#include "planarc/core/detail/rounding.hpp"
#include "planarc/path/detail/carrier.hpp"

namespace planarc::detail {

/// Spots that stay where they are. Most belong to a carrier or a drawing, and need no copy. Others are cheap to make
/// again, and take memory only once one near them in the list is read. Reading is safe from many threads.
class Spot_list {
 public:
  std::size_t size() const { return spots_.size(); }

  /// Requires: it outlives the list.
  void add_lasting(const Spot& spot) { spots_.push_back(&spot); }
  void add_copy(const Spot& spot) { spots_.push_back(&copies_.emplace_back(spot)); }
  void add_omitted() { spots_.push_back(nullptr); }

  /// Ends the adding.
  void finish() {
    spots_.trim();
    pages_ = std::vector<Lazy<Page>>(size() / page_size + 1);
  }

  /// `remake` gives an omitted spot from its number. Requires: the adding has ended.
  template <std::invocable<int> Remake>
  const Spot& at(int i, const Remake& remake) const {
    if (spots_[i] != nullptr) return *spots_[i];
    return pages_[i / page_size].get([&] {
      const Rounding_guard guard;  // later readers rely on this page too
      Page page;
      for (int first = i - i % page_size, k = first; k < std::min(first + page_size, count(spots_)); ++k) {
        if (spots_[k] == nullptr) page[k - first] = remake(k);
      }
      return page;
    })[i % page_size];
  }

 private:
  static constexpr int page_size = 32;
  using Page = std::array<Spot, page_size>;

  Plain_array<const Spot*> spots_;
  std::deque<Spot> copies_;
  std::vector<Lazy<Page>> pages_;
};

}  // namespace planarc::detail
