// What a sweep asks about two stretches: which is above, and where they meet next.
#pragma once

#include <bit>
#include <span>
#include <vector>

#include "planarc/arrangement/detail/drawing.hpp"
#include "planarc/arrangement/detail/spot_order.hpp"
#include "planarc/path/detail/rough_meetings.hpp"

namespace planarc::detail {

/// Encloses the limit of the slopes of the chords that leave the spot to the right. Disjoint enclosures order strands.
inline Interval slope_from(const Strand& strand, const Spot& at) {
  const Carrier& carrier = *strand.carrier;
  if (const Conic_carrier* conic = as_conic(carrier)) return Rough_conic(*conic).slope(Ball(at.x), Ball(at.y));
  return carrier.is_implicit() ? slope_at(*carrier.curve->polynomial(), at.x, at.y) : rough_slope(strand, at);
}

/// Requires: both are straight and not vertical.
inline int compare_slopes(const Carrier& a, const Carrier& b) {
  if (const int order = (a.slope - b.slope).sign()) return order;
  const bool are_exact = a.slope.radius() == 0 && b.slope.radius() == 0 && a.slope.middle() == b.slope.middle();
  return are_exact || likeness(a, b) != 0 ? 0 : sgn(mpq_class(line_of(a).slope - line_of(b).slope));
}

/// Stretches are named by their position. A null spot stands for the far left.
class Neighbors {
 public:
  Neighbors(const std::vector<Stretch>& stretches, Spot_order& order)
      : stretches_(stretches), order_(order), digests_(std::min(std::bit_ceil(stretches.size()), most_digests)) {}

  /// Finds the first meeting of their strands right of the spot. It may lie beyond the end of a stretch, or for two
  /// lines beyond that of a strand; a sweep has parted them by then. `both_pass` says that the spot is inside both
  /// strands. Requires: just right of the spot, a is below b.
  bool find_next(int a, int b, const Spot* after, bool both_pass, Spot& next) {
    const Digest& lower = digest_of(a, digests_[place_of(a)]);
    const Digest& upper = digest_of(b, place_of(a) != place_of(b) ? digests_[place_of(b)] : spare_digest_);
    if (!lower.y.overlaps(upper.y)) return false;
    if (lower.is_straight && upper.is_straight) return find_next_of_lines(lower, upper, next);
    const Strand& p = *lower.strand;
    const Strand& q = *upper.strand;
    if (after != nullptr && after->is_last && joins(*after, p, q)) return false;
    const std::span<const Spot> all = meetings(a, b);
    const auto may_be_spot = [&](const Spot& s) {
      return s.x.overlaps(after->x) && s.y.overlaps(after->y) && joins(s, p, q);
    };
    for (const Spot& meeting : all) {
      if (!joins(meeting, p, q)) continue;
      if (both_pass && may_be_spot(meeting) && std::count_if(all.begin(), all.end(), may_be_spot) == 1) continue;
      if (after != nullptr && order_.compare_x(meeting, *after) <= 0) continue;
      next = meeting;
      return true;
    }
    return false;
  }

  /// 1 if a is above b just right of the spot, -1 if below, 0 if they overlap there. Empty if that takes more than a
  /// glance. Requires: both leave the spot to the right.
  std::optional<int> evident_order(int a, int b, const Spot* at) const {
    const Strand& p = *stretches_[a].strand;
    const Strand& q = *stretches_[b].strand;
    if (p.carrier->is_straight() && q.carrier->is_straight()) {
      const int order = compare_slopes(*p.carrier, *q.carrier);
      return at != nullptr ? order : order != 0 ? -order : compare_parallels(*p.carrier, *q.carrier);
    }
    if (is_same_strand(p, q)) return 0;
    if (p.carrier != q.carrier || !p.carrier->is_implicit()) return std::nullopt;
    if (as_conic(*p.carrier) != nullptr) return p.index < q.index ? -1 : 1;
    const std::vector<Monotone_arc>& arcs = p.carrier->curve->table().arcs;
    const int slot = std::max(arcs[p.index].first_slot, arcs[q.index].first_slot);
    return arcs[p.index].rank(slot) < arcs[q.index].rank(slot) ? -1 : 1;
  }

  /// The same, always decided, on a vertical line before either ends or they meet again. Strands are analytic, so if
  /// they share a point there, they overlap. Requires: not both are straight.
  int order_beside(int a, int b, const Spot* at) {
    Spot meeting;
    const Real x = make_rational(x_between(
        at, {stretches_[a].ends[1], stretches_[b].ends[1], find_next(a, b, at, false, meeting) ? &meeting : nullptr}));
    const Strand& p = *stretches_[a].strand;
    const Strand& q = *stretches_[b].strand;
    if (const int order = compare_intervals(rough_height(p, x->bounds()), rough_height(q, x->bounds()))) return order;
    return p.carrier->is_implicit() ? -exact_side(point_over(q, x), p) : exact_side(point_over(p, x), q);
  }

 private:
  /// The outcome of the filter for one pair of stretches. A sweep meets a pair again soon or not at all.
  struct Memo {
    std::array<int, 2> pair{-1, -1};
    int first = 0;
    int size = 0;
    bool is_declined = false;
  };
  static constexpr std::size_t most_memos = 1 << 15;

  /// What `find_next` first asks about a stretch, without the way through its strand and carrier.
  struct Digest {
    int stretch = -1;
    bool is_straight = false;
    bool has_end = false;
    const Strand* strand = nullptr;
    Interval y;
    Rough_line line;  ///< this and the rest only if it is straight
    Interval end_x;
  };
  static constexpr std::size_t most_digests = 1 << 11;  // they should fit the processor's second cache

  static int compare_parallels(const Carrier& a, const Carrier& b) {
    const Ball gap = to_ball(a.controls[0].y) - Rough_line::of(b).height(to_ball(a.controls[0].x));
    return gap.sign() != 0 ? gap.sign() : sgn(mpq_class(line_of(a).intercept - line_of(b).intercept));
  }

  std::size_t place_of(int stretch) const { return stretch & (digests_.size() - 1); }

  PLANARC_ALWAYS_INLINE const Digest& digest_of(int stretch, Digest& known) const {
    return known.stretch == stretch ? known : fill_digest(stretch, known);
  }

  const Digest& fill_digest(int stretch, Digest& known) const {
    const Stretch& whole = stretches_[stretch];
    const Carrier& carrier = *whole.strand->carrier;
    constexpr double far = Interval::whole().hi;
    known.stretch = stretch;
    known.is_straight = carrier.is_straight();
    known.has_end = whole.ends[1] != nullptr;
    known.strand = whole.strand;
    known.y = whole.strand->y;
    if (!known.is_straight) return known;
    known.line = Rough_line::of(carrier);
    known.end_x = known.has_end ? whole.ends[1]->x : Interval{far, far};
    return known;
  }

  bool share_right_end(const Digest& p, const Digest& q) const {
    return p.has_end && q.has_end && p.end_x.overlaps(q.end_x) &&
           is_same_spot(*stretches_[p.stretch].ends[1], *stretches_[q.stretch].ends[1]);
  }

  bool find_next_of_lines(const Digest& p, const Digest& q, Spot& next) {
    const Ball closing = p.line.slope - q.line.slope;
    if (closing.sign() < 0 || share_right_end(p, q)) return false;
    if (closing.sign() == 0 && compare_slopes(*p.strand->carrier, *q.strand->carrier) <= 0) return false;
    const auto [x, y] =
        closing.sign() != 0 ? rough_crossing(p.line, q.line) : std::array{Interval::whole(), Interval::whole()};
    if (std::min(p.end_x.hi, q.end_x.hi) < x.lo) return false;
    next = {.x = x, .y = y, .on = {p.strand, q.strand}, .kind = Spot::Kind::meeting, .is_transversal = true};
    if (closing.radius() < 0x1p-20 * closing.middle() && std::isfinite((x.hi - x.lo) + (y.hi - y.lo))) return true;
    next.exact = order_.exact(next);
    next.x = next.exact->x->bounds();
    next.y = next.exact->y->bounds();
    return true;
  }

  /// Among them are those of the two strands. They last until the next call.
  std::span<const Spot> meetings(int a, int b) {
    const Strand& p = *stretches_[std::min(a, b)].strand;
    const Strand& q = *stretches_[std::max(a, b)].strand;
    if (p.carrier == q.carrier && p.carrier->is_implicit()) return {};
    if (p.carrier->has_hulls && q.carrier->has_hulls) {
      const Memo& memo = filtered({std::min(a, b), std::max(a, b)}, p, q);
      if (!memo.is_declined) return std::span(certified_).subspan(memo.first, memo.size);
    }
    return order_.contacts.meetings(p, q);
  }

  const Memo& filtered(const std::array<int, 2>& pair, const Strand& p, const Strand& q) {
    if (memos_.empty()) memos_.resize(std::min(std::bit_ceil(2 * stretches_.size()), most_memos));
    if (certified_.size() > most_memos) {
      certified_.clear();
      std::fill(memos_.begin(), memos_.end(), Memo());
    }
    Memo& memo = memos_[(static_cast<std::uint32_t>(pair[0]) * 0x9e3779b1U + pair[1]) & (memos_.size() - 1)];
    if (memo.pair[0] == pair[0] && memo.pair[1] == pair[1]) return memo;
    memo = {pair, count(certified_), 0, !Rough_intersector(p, q, rough_).run()};
    for (; !memo.is_declined && memo.size < count(rough_); ++memo.size) {
      certified_.push_back({.x = rough_[memo.size].x,
                            .y = rough_[memo.size].y,
                            .on = {&p, &q},
                            .index = memo.size,
                            .kind = Spot::Kind::meeting,
                            .is_transversal = true});
    }
    return memo;
  }

  /// A short number strictly between; null spots are infinitely far away.
  mpq_class x_between(const Spot* left, const std::array<const Spot*, 3>& right) {
    double limit = Interval::whole().hi;
    for (const Spot* spot : right) limit = spot != nullptr ? std::min(limit, spot->x.lo) : limit;
    if (left != nullptr && left->x.hi < limit && std::isfinite(limit - left->x.hi)) {
      return short_number_between(Dyadic::from_double(left->x.hi), Dyadic::from_double(limit)).to_rational();
    }
    std::vector<Real> held;
    const auto x_of = [&](const Spot* spot) {
      return spot != nullptr ? held.emplace_back(order_.exact(*spot)->x).get() : nullptr;
    };
    return short_number_between({x_of(left)}, {x_of(right[0]), x_of(right[1]), x_of(right[2])}).to_rational();
  }

  const std::vector<Stretch>& stretches_;
  Spot_order& order_;
  std::vector<Digest> digests_;
  Digest spare_digest_;
  std::vector<Memo> memos_;
  std::vector<Spot> certified_;
  std::vector<Rough_meeting> rough_;
};

}  // namespace planarc::detail
