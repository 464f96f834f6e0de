// The events of a sweep, handed out by columns: all that have the least x.
//
// Events wait in the order of their lower bounds in doubles. Only those whose bounds overlap are compared exactly, and
// then with one member of each column.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <vector>

#include "planarc/arrangement/detail/spot_order.hpp"
#include "planarc/arrangement/detail/status.hpp"
#include "planarc/arrangement/detail/tournament.hpp"
#include "planarc/core/detail/plain_array.hpp"

namespace planarc::detail {

/// An event that is known from the start.
struct Mark {
  enum class Role : std::uint8_t { start, end, dot };

  double least_x;
  const Spot* spot;
  int item;  ///< a stretch, or the owner of a dot
  Role role;
};

struct Column_events {
  std::vector<const Mark*> marks;
  Plain_array<int> entries;  ///< of the status, that meet the one above them here
};

class Agenda {
 public:
  Agenda(std::vector<Mark> marks, Spot_order& order) : marks_(std::move(marks)), order_(order) {
    std::sort(marks_.begin(), marks_.end(), [](const Mark& a, const Mark& b) {
      return a.least_x != b.least_x ? a.least_x < b.least_x : a.item != b.item ? a.item < b.item : a.role < b.role;
    });
  }

  int marks() const { return count(marks_); }
  int marks_done() const { return next_mark_; }

  /// Voids the meeting of an entry, and gives the place for its next one. The reference stays valid. `settle` must
  /// follow.
  Spot& reopen(int entry) {
    while (entry >= page_size * count(pages_)) pages_.push_back(std::make_unique<Page>());
    ++appointment(entry).version;
    return appointment(entry).spot;
  }

  /// Makes what was written to that place an event, or leaves the entry without one.
  void settle(int entry, bool meets) { meets ? waiting_.set(entry, meeting(entry).x.lo) : waiting_.remove(entry); }

  const Spot& meeting(int entry) const { return appointment(entry).spot; }

  /// False at the end.
  bool next(Column_events& events) {
    events.marks.clear();
    events.entries.clear();
    while (events.marks.empty() && events.entries.empty()) {
      if (order_of_columns_.lowest() == Status::none) {
        links_.clear();
        if (!has_more()) return false;
        const Event event = pull();
        if (!has_more_up_to(spot_of(event).x.hi)) return hand_out(event, events), true;
        file(event);
      }
      while (has_more_up_to(leftmost().spot.x.hi)) file(pull());
      for (int i = leftmost().last; i != no_link; i = links_[i].previous) hand_out(links_[i].event, events);
      order_of_columns_.erase(order_of_columns_.lowest());
    }
    return true;
  }

 private:
  static constexpr int no_link = -1;
  static constexpr std::uint32_t fixed = 0;  // the version of a mark

  struct Event {
    int item;  // a mark or an entry
    std::uint32_t version;
  };
  struct Appointment {
    std::uint32_t version = fixed;
    Spot spot{};
  };
  static constexpr int page_size = 32;
  using Page = std::array<Appointment, page_size>;
  struct Link {
    Event event;
    int previous;
  };
  struct Column {
    Spot spot;
    int last;
  };

  Appointment& appointment(unsigned entry) const { return (*pages_[entry / page_size])[entry % page_size]; }
  bool is_current(const Event& e) const { return e.version == fixed || appointment(e.item).version == e.version; }
  const Spot& spot_of(const Event& e) const { return e.version == fixed ? *marks_[e.item].spot : meeting(e.item); }

  bool has_more() const { return next_mark_ < count(marks_) || !waiting_.empty(); }

  bool is_mark_next() const {
    return next_mark_ < count(marks_) && (waiting_.empty() || marks_[next_mark_].least_x <= waiting_.least_key());
  }

  bool has_more_up_to(double x) const {
    return has_more() && (is_mark_next() ? marks_[next_mark_].least_x : waiting_.least_key()) <= x;
  }

  /// Requires: `has_more`.
  Event pull() {
    if (is_mark_next()) return {next_mark_++, fixed};
    const int entry = waiting_.winner();
    waiting_.remove(entry);
    return {entry, appointment(entry).version};
  }

  void file(const Event& event) {
    const Spot& spot = spot_of(event);
    auto [place, is_known] =
        order_of_columns_.search([&](int column) { return order_.compare_x(spot, columns_[column].spot); });
    if (!is_known) {
      place = order_of_columns_.insert_below(place);
      if (place == count(columns_)) columns_.emplace_back();
      columns_[place] = {spot, no_link};
    }
    links_.push_back({event, std::exchange(columns_[place].last, count(links_))});
  }

  const Column& leftmost() const { return columns_[order_of_columns_.lowest()]; }

  void hand_out(const Event& event, Column_events& events) const {
    if (event.version == fixed) {
      events.marks.push_back(&marks_[event.item]);
    } else if (is_current(event)) {
      events.entries.push_back(event.item);
    }
  }

  std::vector<Mark> marks_;
  Spot_order& order_;
  int next_mark_ = 0;
  std::vector<std::unique_ptr<Page>> pages_;  // an appointment for each entry of the status
  Tournament waiting_;                        // their lower bounds
  Status order_of_columns_;
  std::vector<Column> columns_;  // for each entry of that
  std::vector<Link> links_;
};

}  // namespace planarc::detail
