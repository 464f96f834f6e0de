// Keeps the contacts of pairs of carriers during a sweep.
#pragma once

#include <bit>
#include <set>
#include <span>
#include <tuple>
#include <vector>

#include "planarc/arrangement/detail/box_tree.hpp"
#include "planarc/arrangement/detail/conic_contacts.hpp"

namespace planarc::detail {

/// A sweep asks for one pair at a time, which suits neither threads nor a GPU. Once it has asked for a fair share of
/// the implicit curves' pairs whose boxes overlap, the store computes all of those at once. So it never does more than
/// a constant times the work that the sweep needs. Not safe to share between threads.
class Contact_store {
 public:
  /// The distinct implicit carriers that may be asked for.
  void expect(std::vector<const Carrier*> curves) { curves_ = std::move(curves); }

  /// Among them are those of the two strands. They last as long as the store.
  std::span<const Spot> meetings(const Strand& a, const Strand& b) {
    const Slot& slot = find(*a.carrier, *b.carrier);
    if ((slot.strands & bit_for(a, b)) == 0) return {};
    for (int i = std::min<int>(slot.size, 4); i-- > 0;) __builtin_prefetch(&slot.meetings[i].on);  // misses overlap
    return {slot.meetings, slot.size};
  }

  /// Requires: neither strand is vertical.
  Shared_point exact(const Spot& meeting) {
    const Slot& slot = find(*meeting.on[0]->carrier, *meeting.on[1]->carrier);
    const auto same_as = [&](const Spot& spot) -> Spot& {
      for (Spot& known : std::span(slot.meetings, slot.size)) {
        if (joins(known, *spot.on[0], *spot.on[1]) && known.index == spot.index) return known;
      }
      broken_invariant("the certified crossings are not the exact ones");
    };
    Spot& known = same_as(meeting);
    if (known.exact) return known.exact;
    for (const Spot& found : find_contacts(*known.on[0]->carrier, *known.on[1]->carrier).meetings)
      same_as(found).exact = found.exact;
    ensure(known.exact != nullptr, "a certified crossing is not among the exact ones");
    return known.exact;
  }

  /// Whether a node of one implicit curve lies on a site of another, as their resultant has shown; empty if they share
  /// a factor.
  std::optional<bool> touches(const Spot& node, const Carrier& other, int site) {
    const Slot& slot = find(*node.carrier, other);
    if (!slot.knows_touches) return std::nullopt;
    return touches_.contains({node.carrier, node_site(node.index), &other, site});
  }

 private:
  static constexpr int waste = 32;          // so at most a sixteenth of a dense arrangement is done on one thread
  static constexpr int exact_batch = 8192;  // bounds the memory for resultants that wait their turn
  static constexpr int rough_batch = 1024;  // its meetings fit the cache

  using Pair = std::pair<const Carrier*, const Carrier*>;

  /// Of an open hash table: a sweep looks up two new pairs for each vertex, and each miss of the cache shows.
  struct Slot {
    const Carrier* first = nullptr;
    const Carrier* second = nullptr;
    Spot* meetings = nullptr;
    std::uint32_t strands = 0;  // has the `bit_for` each pair of strands that meet
    std::uint32_t size : 31 = 0;
    std::uint32_t knows_touches : 1 = 0;
  };

  static std::uint32_t bit_for(const Strand& a, const Strand& b) {
    return std::uint32_t{1} << (std::less<>()(&a, &b) ? 5 * a.index + b.index : 5 * b.index + a.index) % 32;
  }

  /// The slot of the pair, or the free one for it. Requires: there is a free one.
  Slot& slot_for(const Carrier* a, const Carrier* b) {
    if (std::less<>()(b, a)) std::swap(a, b);
    constexpr std::uint64_t mixer = 0x9e3779b97f4a7c15;
    const std::uint64_t hash = (std::hash<const void*>()(a) * mixer + std::hash<const void*>()(b)) * mixer;
    for (std::size_t i = hash >> 32;; ++i) {
      Slot& slot = slots_[i & (slots_.size() - 1)];
      if (slot.first == nullptr || (slot.first == a && slot.second == b)) return slot;
    }
  }

  void make_room(std::size_t more) {
    if (3 * (used_ + more) < 2 * slots_.size()) return;
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(std::bit_ceil(3 * (used_ + more) / 2 + 8)))) {
      if (slot.first != nullptr) slot_for(slot.first, slot.second) = slot;
    }
  }

  /// Requires: the table and the last block have room.
  void insert(const Carrier* a, const Carrier* b, Contacts contacts) {
    std::vector<Spot>& block = blocks_.back();
    Slot& slot = slot_for(a, b);
    slot.first = std::min(a, b, std::less<>());
    slot.second = std::max(a, b, std::less<>());
    slot.meetings = block.data() + block.size();
    slot.size = count(contacts.meetings);
    slot.knows_touches = contacts.touches ? 1 : 0;
    ++used_;
    for (Spot& meeting : contacts.meetings) {
      slot.strands |= bit_for(*meeting.on[0], *meeting.on[1]);
      block.push_back(std::move(meeting));
    }
    if (!contacts.touches) return;
    for (const auto& [on_a, on_b] : *contacts.touches) touches_.insert({{a, on_a, b, on_b}, {b, on_b, a, on_a}});
  }

  const Slot& find(const Carrier& a, const Carrier& b) {
    make_room(1);
    if (const Slot& slot = slot_for(&a, &b); slot.first != nullptr) return slot;
    if (a.is_implicit() && b.is_implicit() && curves_.size() > 2 && ++asked_ >= next_attempt_) {
      next_attempt_ = 2 * std::max(asked_, int64{count(curves_)});
      if (find_all(waste * next_attempt_ / 2)) return find(a, b);
    }
    std::optional<Contacts> rough = rough_conic_contacts(a, b);
    Contacts contacts = rough ? std::move(*rough) : find_contacts(a, b);
    if (blocks_.empty() || !contacts.meetings.empty()) blocks_.emplace_back().reserve(contacts.meetings.size());
    insert(&a, &b, std::move(contacts));
    return slot_for(&a, &b);
  }

  static Bounding_box box_of(const Carrier& curve) {
    Bounding_box box{{Interval::whole().hi, Interval::whole().lo},
                     curve.strands.empty() ? Interval::whole() : curve.strands[0].y};
    for (const Strand& strand : curve.strands) {
      box.x = {std::min(box.x.lo, strand.ends[0] != nullptr ? strand.ends[0]->x.lo : Interval::whole().lo),
               std::max(box.x.hi, strand.ends[1] != nullptr ? strand.ends[1]->x.hi : Interval::whole().hi)};
    }
    return box;
  }

  static void find_roughly(std::span<const Pair> pairs, std::span<std::optional<Contacts>> found, std::string_view) {
    parallel_for(
        count(pairs), [&](int k) { found[k] = rough_conic_contacts(*pairs[k].first, *pairs[k].second); },
        count(pairs) == rough_batch);
  }

  static void find_exactly(std::span<const Pair> pairs, std::span<std::optional<Contacts>> found,
                           std::string_view phase) {
    std::vector<Operands<Poly2>> batch;
    batch.reserve(pairs.size());
    for (const auto& [a, b] : pairs) batch.push_back({&curve_of(*a).f(), &curve_of(*b).f()});
    std::vector<Poly> resultants = batched_resultants(batch);
    parallel_for(
        count(pairs),
        [&](int k) {
          found[k] = implicit_contacts(*pairs[k].first, *pairs[k].second,
                                       resultants.empty() ? std::nullopt : std::optional(std::move(resultants[k])));
        },
        true, phase);
  }

  /// Stores what `method` finds, batch by batch, and returns the pairs that it leaves undecided.
  std::vector<Pair> find_in_batches(std::span<const Pair> pairs, int batch, decltype(find_exactly)& method) {
    std::vector<Pair> open;
    std::vector<std::optional<Contacts>> found;
    for (int first = 0; first < count(pairs); first += batch) {
      const std::span<const Pair> some = pairs.subspan(first, std::min(batch, count(pairs) - first));
      found.assign(some.size(), std::nullopt);
      method(some, found, count(some) == count(pairs) ? "intersecting" : "");
      std::size_t meetings = 0;
      for (const std::optional<Contacts>& contacts : found) meetings += contacts ? contacts->meetings.size() : 0;
      blocks_.emplace_back().reserve(meetings);
      for (int k = 0; k < count(some); ++k) {
        std::optional<Contacts>& contacts = found[k];
        contacts ? insert(some[k].first, some[k].second, std::move(*contacts)) : open.push_back(some[k]);
      }
      if (count(some) < count(pairs) && open.empty()) report("intersecting", first + count(some), count(pairs));
    }
    return open;
  }

  /// False, with nothing done, if there are more than `most` pairs.
  PLANARC_DOOR
  bool find_all(int64 most) {
    std::vector<Bounding_box> boxes;
    boxes.reserve(curves_.size());
    for (const Carrier* curve : curves_) boxes.push_back(box_of(*curve));
    const Box_tree tree(boxes);
    std::vector<Pair> pairs;
    for (int i = 0; i < count(curves_); ++i) {
      poll();
      tree.search(boxes[i], [&](int j) {
        if (i < j) pairs.emplace_back(curves_[i], curves_[j]);
      });
      if (count(pairs) > most) return false;
    }
    curves_.clear();
    std::erase_if(pairs, [&](const Pair& p) { return slot_for(p.first, p.second).first != nullptr; });
    make_room(pairs.size());
    find_in_batches(find_in_batches(pairs, rough_batch, find_roughly), exact_batch, find_exactly);
    return true;
  }

  std::vector<Slot> slots_;
  std::size_t used_ = 0;
  std::vector<std::vector<Spot>> blocks_;
  std::set<std::tuple<const Carrier*, int, const Carrier*, int>> touches_;
  std::vector<const Carrier*> curves_;
  int64 asked_ = 0;
  int64 next_attempt_ = 0;
};
PLANARC_COMPILED(arrangement, bool Contact_store::find_all<>(int64));

}  // namespace planarc::detail
