// Vertices, edges and their order, by a sweep from the left that takes each vertical line as a whole.
//
// Stretches that overlap share a track. Only neighbors in the status are intersected: just left of a point, the tracks
// through it are consecutive, and two that both go on have found it as their next meeting. So tracks through one point
// are recognized by a chain of meetings with the same x, and no two crossings ever have their y compared for equality.
// Where a stretch starts or ends, its spot is tested against the neighbors. A vertical stretch lies in one column, and
// meets exactly the tracks between its ends.
#pragma once

#include <span>
#include <vector>

#include "planarc/arrangement/detail/agenda.hpp"
#include "planarc/arrangement/detail/map_builder.hpp"
#include "planarc/arrangement/detail/neighbors.hpp"
#include "planarc/arrangement/detail/status.hpp"
#include "planarc/core/detail/group_sort.hpp"

namespace planarc::detail {

class Sweep {
 public:
  /// `dots` are isolated points with their owners.
  Sweep(Map_builder& builder, const std::vector<std::pair<const Spot*, int>>& dots, Spot_order& order)
      : builder_(builder),
        map_(builder.map()),
        order_(order),
        neighbors_(map_.stretches, order),
        agenda_(marks_of(map_.stretches, dots), order),
        tracks_(map_.stretches.size()),
        track_of_(map_.stretches.size()) {}

  void run() {
    for (int s = 0; s < count(map_.stretches); ++s) {
      if (map_.stretches[s].ends[0] == nullptr) start_track(s);
    }
    leave(Status::none, Status::none, nullptr, at_infinity, false);
    builder_.enter_from_left(leaving_);
    for (; agenda_.next(events_); ++column_) {
      if (column_ % 64 == 0) poll();
      if (column_ % 4096 == 0) report("intersecting", agenda_.marks_done(), agenda_.marks());
      sweep_column();
    }
    arriving_.clear();
    for (int entry = status_.lowest(); entry != Status::none; entry = status_.above(entry))
      arriving_.push_back(track_at(entry).edge);
    builder_.exit_to_right(arriving_);
  }

 private:
  static constexpr int never = -1;

  /// It has the number of one of its stretches.
  struct Track {
    Bundle bundle;
    int entry;
    int edge;
    int ending_column;  // in which a stretch of it last ended
    int ending_stop;
  };

  struct Entry {
    int track = 0;
    int leader = 0;              // of the track
    int meeting_column = never;  // in which it meets the entry above, until a stop has taken it in
  };

  /// A point of the column, perhaps at infinity. The entries from `first` up to but not including `upper` hold it.
  struct Stop {
    const Spot* spot;
    std::span<const Mark*> marks;
    int first;
    int upper;
  };

  static std::vector<Mark> marks_of(const std::vector<Stretch>& stretches,
                                    const std::vector<std::pair<const Spot*, int>>& dots) {
    std::vector<Mark> marks;
    marks.reserve(2 * stretches.size() + dots.size());
    for (int s = 0; s < count(stretches); ++s) {
      const auto [from, to] = stretches[s].ends;
      if (from != nullptr) marks.push_back({from->x.lo, from, s, Mark::Role::start});
      if (to != nullptr) marks.push_back({to->x.lo, to, s, Mark::Role::end});
    }
    for (const auto& [spot, owner] : dots) marks.push_back({spot->x.lo, spot, owner, Mark::Role::dot});
    return marks;
  }

  Track& track_at(int entry) { return tracks_[entries_[entry].track]; }
  int leader(const Track& track) const { return map_.bundled[track.bundle.first]; }
  const Strand& strand_of(int stretch) const { return *map_.stretches[stretch].strand; }
  bool meets_above(int entry) const { return entry != Status::none && entries_[entry].meeting_column == column_; }

  void sweep_column() {
    builder_.start_column();
    if (events_.marks.empty() && events_.entries.size() == 1) {
      const int entry = events_.entries[0];
      return visit({&agenda_.meeting(entry), {}, entry, status_.above(status_.above(entry))});
    }
    for (const int entry : events_.entries) entries_[entry].meeting_column = column_;
    stops_.clear();
    group_sort(
        std::span(events_.marks), [&](const Mark* a, const Mark* b) { return order_.compare_y(*a->spot, *b->spot); },
        [&](std::span<const Mark*> marks) { add_stop(marks); });
    for (int i = 0; i < count(stops_); ++i) find_entries(i);
    add_crossings();
    for (int i = 0; i < count(stops_); ++i) {
      visit(stops_[i]);
      if (builder_.has_open_vertical()) cross_vertical(stops_[i].upper, stops_[i + 1].first);
    }
  }

  void add_stop(std::span<const Mark*> marks) {
    std::sort(marks.begin(), marks.end());
    Stop stop{marks[0]->spot, marks, Status::none, Status::none};
    for (const Mark* mark : marks) {
      if (mark->spot->kind < stop.spot->kind) stop.spot = mark->spot;  // the cheapest to compare
      if (mark->role != Mark::Role::end || strand_of(mark->item).is_vertical) continue;
      Track& track = tracks_[track_of_[mark->item]];
      track.ending_column = column_;
      track.ending_stop = count(stops_);
      stop.first = track.entry;
    }
    stops_.push_back(stop);
  }

  /// The status is still that of the left side, so each stop finds its place without the others.
  void find_entries(int i) {
    Stop& stop = stops_[i];
    const auto side = [&](int entry) {
      const Track& track = track_at(entry);
      if (track.ending_column == column_) return i - track.ending_stop;
      return stop.spot->level != 0 ? int{stop.spot->level} : order_.side(*stop.spot, strand_of(leader(track)));
    };
    const auto holds = [&](int entry) {
      const Track& track = track_at(entry);
      if (track.ending_column == column_) return i == track.ending_stop;
      return stop.spot->level == 0 && order_.is_on(*stop.spot, strand_of(leader(track)));
    };
    if (stop.first == Status::none) {
      const auto [entry, is_hit] = status_.search(side);
      stop.first = stop.upper = entry;
      if (!is_hit) return;
    }
    stop.upper = status_.above(stop.first);
    for (int last = stop.first; stop.upper != Status::none && (meets_above(last) || holds(stop.upper));) {
      entries_[last].meeting_column = never;
      last = std::exchange(stop.upper, status_.above(stop.upper));
    }
    for (int lower = status_.below(stop.first); lower != Status::none && (meets_above(lower) || holds(lower));) {
      entries_[lower].meeting_column = never;
      stop.first = std::exchange(lower, status_.below(lower));
    }
  }

  /// Each chain of meetings that no stop has taken in is a stop of its own.
  void add_crossings() {
    const int marked = count(stops_);
    for (const int entry : events_.entries) {
      if (!meets_above(entry) || meets_above(status_.below(entry))) continue;
      int last = entry;
      while (meets_above(last)) last = status_.above(last);
      stops_.push_back({&agenda_.meeting(entry), {}, entry, status_.above(last)});
    }
    if (count(stops_) == marked) return;
    std::sort(stops_.begin(), stops_.end(),
              [&](const Stop& a, const Stop& b) { return a.spot != b.spot && order_.compare_y(*a.spot, *b.spot) < 0; });
  }

  void cross_vertical(int entry, int end) {
    const Strand& vertical = strand_of(builder_.open_vertical());
    while (entry != end) {
      const Strand& strand = strand_of(leader(track_at(entry)));
      const Interval& x = vertical.ends[0]->x;
      Spot spot{.x = x, .y = rough_height(strand, x), .on = {&vertical, &strand}, .kind = Spot::Kind::meeting};
      if (const Coordinate* y = given_coordinate(spot, 1)) spot.y = bounds_of(*y);
      if (!std::isfinite(spot.y.hi - spot.y.lo)) {
        spot.exact = order_.exact(spot);
        spot.y = spot.exact->y->bounds();
      }
      const int upper = status_.above(entry);
      visit({&spot, {}, entry, upper});
      entry = upper;
    }
  }

  void start_track(int stretch) {
    tracks_[stretch] = {{stretch, 1}, Status::none, no_edge, never, 0};
    track_of_[stretch] = stretch;
    items_.push_back(stretch);
  }

  void visit(const Stop& stop) {
    const bool is_lasting = !stop.marks.empty();  // as is every stop at infinity
    const bool is_swap =
        !is_lasting && stop.spot->is_transversal && status_.above(status_.above(stop.first)) == stop.upper;
    const int vertex = builder_.add_vertex(*stop.spot, is_lasting, is_swap);
    const Spot& at = is_lasting ? *stop.spot : (meeting_ = *stop.spot);
    for (const Mark* mark : stop.marks) builder_.add_mark(*mark, vertex);
    arriving_.clear();
    items_.clear();
    for (int entry = stop.first; entry != stop.upper; entry = status_.above(entry)) {
      Track& track = track_at(entry);
      arriving_.push_back(track.edge);
      if (track.ending_column == column_) track.bundle = builder_.without_ended(track.bundle);
      if (track.bundle.size > 0) items_.push_back(entries_[entry].track);
    }
    for (const Mark* mark : stop.marks) {
      if (mark->role == Mark::Role::start && !strand_of(mark->item).is_vertical) start_track(mark->item);
    }
    leave(stop.first, stop.upper, &at, vertex, is_swap);
    builder_.connect(at, vertex, arriving_, leaving_, stop.upper == Status::none ? no_edge : track_at(stop.upper).edge);
  }

  /// Puts the tracks of `items_` in the place of a range of entries, and starts an edge on each.
  void leave(int first, int upper, const Spot* at, int vertex, bool is_swap) {
    placed_.clear();
    if (is_swap) {
      placed_.push_back(items_[1]);
      placed_.push_back(items_[0]);
    } else {
      sort_items(at, vertex);
    }
    leaving_.clear();
    int lower = status_.below(first);
    bool does_lower_pass = false;
    for (const int id : placed_) {
      const int entry = first != upper ? std::exchange(first, status_.above(first)) : status_.insert_below(upper);
      if (entry == count(entries_)) entries_.emplace_back();
      entries_[entry] = {id, leader(tracks_[id])};
      Track& track = tracks_[id];
      track.entry = entry;
      track.edge = builder_.add_edge(track.bundle, vertex, lower == Status::none ? no_edge : track_at(lower).edge);
      leaving_.push_back(track.edge);
      const bool does_pass = vertex != at_infinity && (is_swap || map_.stretch_vertices[leader(track)][0] != vertex);
      schedule(lower, entry, at, does_lower_pass && does_pass);
      lower = entry;
      does_lower_pass = does_pass;
    }
    while (first != upper) {
      agenda_.reopen(first);
      agenda_.settle(first, false);
      status_.erase(std::exchange(first, status_.above(first)));
    }
    schedule(lower, upper, at, false);
  }

  void schedule(int lower, int upper, const Spot* at, bool both_pass) {
    if (lower == Status::none) return;
    Spot& next = agenda_.reopen(lower);
    agenda_.settle(lower, upper != Status::none && neighbors_.find_next(entries_[lower].leader, entries_[upper].leader,
                                                                        at, both_pass, next));
  }

  /// Fills `placed_` from below, with tracks that overlap made one.
  void sort_items(const Spot* at, int vertex) {
    if (items_.size() == 1) placed_.push_back(items_[0]);
    if (items_.size() < 2) return;
    spokes_.clear();
    for (const int id : items_) spokes_.push_back({id, leader(tracks_[id]), std::nullopt});
    const auto slope = [&](Spoke& spoke) -> const Interval& {
      const Stretch& stretch = map_.stretches[spoke.stretch];
      const bool starts_here = map_.stretch_vertices[spoke.stretch][0] == vertex;
      return spoke.slope ? *spoke.slope
                         : spoke.slope.emplace(slope_from(*stretch.strand, starts_here ? *stretch.ends[0] : *at));
    };
    const auto order = [&](Spoke& a, Spoke& b) {
      if (const std::optional<int> evident = neighbors_.evident_order(a.stretch, b.stretch, at)) return *evident;
      const int by_slope = vertex == at_infinity ? 0 : compare_intervals(slope(a), slope(b));
      return by_slope != 0 ? by_slope : neighbors_.order_beside(a.stretch, b.stretch, at);
    };
    group_sort(std::span(spokes_), order, [&](std::span<Spoke> same) {
      placed_.push_back(same[0].track);
      if (same.size() == 1) return;
      members_.clear();
      for (const Spoke& spoke : same) {
        const auto [first, size] = tracks_[spoke.track].bundle;
        members_.insert(members_.end(), map_.bundled.begin() + first, map_.bundled.begin() + first + size);
      }
      for (const int stretch : members_) track_of_[stretch] = same[0].track;
      tracks_[same[0].track].bundle = builder_.bundle(members_);
    });
  }

  struct Spoke {
    int track;
    int stretch;
    std::optional<Interval> slope;
  };

  Map_builder& builder_;
  const Planar_map& map_;
  Spot_order& order_;
  Neighbors neighbors_;
  Agenda agenda_;
  Status status_;
  std::vector<Track> tracks_;
  std::vector<int> track_of_;  // for each stretch
  std::vector<Entry> entries_;
  int column_ = 0;
  Spot meeting_;  // the one that is being visited, whose place in the agenda is reused

  // Only for their storage.
  Column_events events_;
  std::vector<Stop> stops_;
  std::vector<Spoke> spokes_;
  std::vector<int> members_;
  Plain_array<int> items_;
  Plain_array<int> placed_;
  Plain_array<int> arriving_;  // edges, from below
  Plain_array<int> leaving_;
};

}  // namespace planarc::detail
