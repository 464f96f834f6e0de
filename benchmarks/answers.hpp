// Answers in a form that does not depend on who computed them.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace bench {

/// Describes a curve by the events at which something happens, and the numbers of arcs between them.
class Curve_answer {
 public:
  explicit Curve_answer(long leftmost_arcs) : text_(std::to_string(leftmost_arcs)) {}

  /// `branches` holds left and right counts: for minus infinity, for each point, and for plus infinity.
  void add_event(bool is_vertical_line, const std::vector<std::pair<long, long>>& branches, long arcs_after) {
    std::string event = is_vertical_line ? " |" : " ";
    bool matters = is_vertical_line;
    for (const auto& sides : branches) {
      const long usual = &sides == &branches.front() || &sides == &branches.back() ? 0 : 1;
      matters = matters || sides != std::pair(usual, usual);
      event.append("(")
          .append(std::to_string(sides.first))
          .append(",")
          .append(std::to_string(sides.second))
          .append(")");
    }
    if (matters) text_.append(event).append(" ").append(std::to_string(arcs_after));
  }

  std::string text() const { return text_ + ";"; }

 private:
  std::string text_;
};

/// Leaves out the vertices of degree 2, which are a matter of representation.
inline std::string arrangement_answer(const std::map<long, long>& degrees, long edges, long faces,
                                      long unbounded_faces) {
  std::string text = std::to_string(faces) + " faces, " + std::to_string(unbounded_faces) + " unbounded;";
  for (const auto& [degree, vertices] : degrees) {
    if (degree == 2) {
      edges -= vertices;
    } else {
      text.append(" ")
          .append(std::to_string(vertices))
          .append(" of degree ")
          .append(std::to_string(degree))
          .append(";");
    }
  }
  return text.append(" ").append(std::to_string(edges)).append(" edges");
}

/// For CGAL's `Arrangement_2`.
template <class Arrangement>
std::string cgal_arrangement_answer(const Arrangement& map) {
  std::map<long, long> degrees;
  for (auto v = map.vertices_begin(); v != map.vertices_end(); ++v) ++degrees[static_cast<long>(v->degree())];
  return arrangement_answer(degrees, map.number_of_edges(), map.number_of_faces(), map.number_of_unbounded_faces());
}

}  // namespace bench
