// Curves, paths and regions from text. docs/paths_input.md has the syntax.
#pragma once

#include <string_view>
#include <vector>

#include "planarc/arrangement/figure.hpp"
#include "planarc/read/parse.hpp"
#include "planarc/shape/shape.hpp"

namespace planarc {

/// One figure for each equation, part of a curve, parametric curve and line of path data, in order; a region gives its
/// `Shape::boundary`. Throws `Parse_error` if there is none or the text is ambiguous, `Limit_error` and `Stopped`.
std::vector<Figure> parse_figures(std::string_view text, const Parse_options& syntax = {}, const Options& options = {});

/// The union of the regions in the text, and of what its paths and closed parametric curves fill by the rule. Throws as
/// `parse_figures` does, and `Parse_error` for an equation or any other curve, since that fills nothing.
Shape parse_shape(std::string_view text, Fill_rule rule = Fill_rule::nonzero, const Parse_options& syntax = {},
                  const Options& options = {});

}  // namespace planarc

#ifndef PLANARC_PRECOMPILED
#include "planarc/read/detail/parse_figures_impl.hpp"
#endif
