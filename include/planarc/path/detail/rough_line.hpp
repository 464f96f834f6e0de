// A line in doubles: its heights and crossings, all enclosed.
#pragma once

#include <array>
#include <cmath>

#include "planarc/path/detail/carrier.hpp"

namespace planarc::detail {

struct Rough_line {
  Ball slope;
  Ball start_x;
  Ball start_y;

  /// Requires: it is straight and not vertical.
  static Rough_line of(const Carrier& line) {
    return {line.slope, to_ball(line.controls[0].x), to_ball(line.controls[0].y)};
  }

  Ball height(const Ball& x) const {
    Ball y;
    y.assign_fma(slope, x - start_x, start_y);
    return y;
  }
};

/// Encloses x and y, along the flatter line. Requires: the difference of the slopes has a sign.
PLANARC_ALWAYS_INLINE std::array<Interval, 2> rough_crossing(const Rough_line& p, const Rough_line& q) {
  const int flatter = static_cast<int>(std::abs(p.slope.middle()) >= std::abs(q.slope.middle()));
  const std::array lines{&p, &q};
  const Rough_line& flat = *lines[flatter];
  const Rough_line& steep = *lines[1 - flatter];
  const Ball run = (steep.height(flat.start_x) - flat.start_y) / (flat.slope - steep.slope);
  return {(flat.start_x + run).to_doubles(), (flat.start_y + flat.slope * run).to_doubles()};
}

}  // namespace planarc::detail
