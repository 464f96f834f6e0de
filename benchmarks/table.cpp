// Results as a table, as CSV and as a chart.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <fstream>

#include "harness.hpp"
#include "planarc/core/detail/context.hpp"

namespace bench {
namespace {

/// Quoted, and never taken for a formula by a spreadsheet.
std::string csv_text(const std::string& text) {
  std::string quoted = text.find_first_of("=+-@\t\r") == 0 ? "\"'" : "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

double geometric_mean(const std::vector<double>& values) {
  double sum = 0;
  for (const double value : values) sum += std::log(value);
  return std::exp(sum / static_cast<double>(values.size()));
}

void check_written(std::ofstream& out, const std::string& path) {
  if (!out.flush()) throw std::runtime_error("cannot write " + path);
}

}  // namespace

Table::Table(const Settings& settings, std::vector<Ratio> ratios) : settings_(settings), ratios_(std::move(ratios)) {}

const Measurement* Table::Row::find(const std::string& column) const {
  const auto cell = std::find_if(cells.begin(), cells.end(), [&](const Cell& c) { return c.column == column; });
  return cell != cells.end() && cell->measurement.is_ok() ? &cell->measurement : nullptr;
}

void Table::add(const std::string& column, const std::string& question, const std::function<Measurement()>& measure) {
  if (settings_.wants(column)) rows_.back().cells.push_back({column, question, measure()});
}

void Table::finish_row(const std::string& name) {
  Row& row = rows_.back();
  row.name = name;
  if (rows_.size() == 1) {
    for (const Cell& cell : row.cells) {
      if (cell.measurement.status == "absent")
        std::printf("Notice: %s was not found, and is skipped.\n", cell.column.c_str());
    }
    std::printf("%-34s", "milliseconds");
    for (const Cell& cell : row.cells) std::printf("%14s", cell.column.c_str());
    std::printf("%9s\n", "MB");
  }
  std::printf("%-34s", name.c_str());
  std::string complaints;
  for (const Cell& cell : row.cells) {
    const Measurement& m = cell.measurement;
    m.is_ok() ? std::printf("%14.3f", m.seconds * 1e3) : std::printf("%14s", m.status.c_str());
    const auto first = std::find_if(row.cells.begin(), row.cells.end(), [&](const Cell& c) {
      return c.question == cell.question && c.measurement.is_ok();
    });
    if (m.is_ok() && first->measurement.answer != m.answer)
      complaints += "  ANSWERS DIFFER: " + first->column + " and " + cell.column;
  }
  std::printf("%9.1f%s\n", row.cells.empty() ? 0 : row.cells[0].measurement.megabytes, complaints.c_str());
  faults_ +=
      static_cast<int>(!complaints.empty() || (!row.cells.empty() && row.cells[0].measurement.status == "failed"));
  rows_.emplace_back();
}

std::vector<double> Table::values_of(const Ratio& ratio, double Measurement::*clock) const {
  std::vector<double> values;
  for (const Row& row : rows_) {
    const Measurement* peer = row.find(ratio.peer);
    const Measurement* own = row.find(ratio.own);
    if (peer != nullptr && own != nullptr && peer->seconds >= ratio.least_seconds && peer->*clock > 0 &&
        own->*clock > 0)
      values.push_back(peer->*clock / own->*clock);
  }
  std::sort(values.begin(), values.end());
  return values;
}

int Table::finish() const {
  for (const Ratio& ratio : ratios_) {
    for (const auto clock : {&Measurement::process_seconds, &Measurement::seconds}) {
      const std::vector<double> values = values_of(ratio, clock);
      if (values.empty()) continue;
      std::printf(
          "%s / %s, %s: geometric mean %.2f, least %.2f, greatest %.2f, over the %zu cases in which %s finishes and "
          "takes at least %g s\n",
          ratio.peer.c_str(), ratio.own.c_str(), clock == &Measurement::seconds ? "computation" : "whole processes",
          geometric_mean(values), values.front(), values.back(), values.size(), ratio.peer.c_str(),
          ratio.least_seconds);
    }
  }
  if (!settings_.csv.empty()) write_csv();
  if (!settings_.chart.empty()) write_chart();
  return faults_ > 0 ? 1 : 0;
}

void Table::write_csv() const {
  std::ofstream out(settings_.csv);
  out << "case,contender,status,seconds,peak_megabytes";
  for (const auto& phase : planarc::detail::phases) out << ',' << phase.first << "_seconds";
  out << ",fast_lift_fibers,lift_fibers,process_seconds\n";
  for (const Row& row : rows_) {
    for (const auto& [column, question, m] : row.cells) {
      out << csv_text(row.name) << ',' << column << ',' << m.status << ',' << m.seconds << ',' << m.megabytes;
      for (const auto& phase : planarc::detail::phases)
        out << ',' << static_cast<double>(m.statistics.*phase.second) / 1e9;
      out << ',' << m.statistics.fast_lift_fibers << ',' << m.statistics.lift_fibers << ',' << m.process_seconds
          << '\n';
    }
  }
  check_written(out, settings_.csv);
}

/// A line of dots for each ratio, on a logarithmic scale, with a bar at the mean. It shows whole processes where it
/// can.
void Table::write_chart() const {
  const auto dots = [&](const Ratio& ratio) {
    const std::vector<double> whole = values_of(ratio, &Measurement::process_seconds);
    return whole.empty() ? values_of(ratio, &Measurement::seconds) : whole;
  };
  std::vector<Ratio> shown = ratios_;
  std::erase_if(shown, [&](const Ratio& ratio) { return dots(ratio).empty(); });
  const auto x = [](double ratio) { return 290 + 100 * std::clamp(std::log10(ratio), -1.0, 5.0); };
  const std::size_t bottom = 30 * shown.size() + 10;
  std::ofstream out(settings_.chart);
  out << R"(<svg xmlns="http://www.w3.org/2000/svg" width="830" height=")" << bottom + 24
      << R"(" font-family="sans-serif" font-size="12"><rect width="100%" height="100%" fill="#fff"/>)" << '\n';
  for (int power = -1; power <= 5; ++power) {
    const double ratio = std::pow(10, power);
    out << "<path d=\"M" << x(ratio) << " 6V" << bottom << "\" stroke=\"" << (power == 0 ? "#333" : "#ddd")
        << "\"/><text x=\"" << x(ratio) << "\" y=\"" << bottom + 16 << R"(" text-anchor="middle">)" << ratio
        << "×</text>\n";
  }
  int y = 24;
  for (const Ratio& ratio : shown) {
    out << R"(<text x="4" y=")" << y + 4 << "\">" << settings_.job << ": " << ratio.peer << " / " << ratio.own
        << "</text>\n";
    for (const double value : dots(ratio))
      out << "<circle cx=\"" << x(value) << "\" cy=\"" << y << R"(" r="4" fill="#1f5fbf" opacity="0.45"/>)" << '\n';
    out << "<path d=\"M" << x(geometric_mean(dots(ratio))) << ' ' << y - 11
        << R"(v22" stroke="#d1495b" stroke-width="2.5"/>)" << '\n';
    y += 30;
  }
  out << "</svg>\n";
  check_written(out, settings_.chart);
}

}  // namespace bench
