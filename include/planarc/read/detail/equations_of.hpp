// One reading of a statement: as a list of equations.
#pragma once

#include "planarc/read/detail/statement.hpp"

namespace planarc::detail {

inline constexpr const char* zero_complaint = "this is zero everywhere, so it defines no curve";

/// What is pasted along with the equations of a command: its list of unknowns, or a range such as {x, -2, 2}.
inline void check_list(const Source& source, const Statement& statement, const Clause& list, bool stands_alone) {
  int variables = 0;
  for (const int operand : list.operands) {
    const Clause& item = statement.formulas[operand];
    const Poly2& f = item.relation.difference.numerator.numerator;
    if (!item.relation.is_bare) continue;
    if (is_constant(f))
      source.fail(item.begin,
                  "a list holds equations, and this is a number: leave out points and ranges, and write a decimal with "
                  "a point");
    variables += f == Poly2{Poly{0, 1}} || f == Poly2{Poly(), Poly{mpz_class(1)}} ? 1 : 0;
  }
  if (variables == 2 && list.operands.size() == 2 && !stands_alone)
    source.fail(list.at,
                "this looks like a list of unknowns: leave it out, or write '= 0' after each if they are equations");
}

/// "and" makes a list if it joins only equations. Fails for any other condition.
inline void append_equations(const Source& source, Statement statement, std::vector<Read_equation>& equations) {
  for (const Clause& formula : statement.formulas) {
    if (formula.kind == Clause::Kind::list || formula.kind == Clause::Kind::all)
      check_list(source, statement, formula, equations.empty() && statement.formulas.size() == 3);
    if (formula.kind == Clause::Kind::any)
      source.fail(formula.at, "'or' does not give a list of equations: write f*g = 0 for the union of two curves");
    if (formula.kind == Clause::Kind::negation)
      source.fail(formula.at, "'not' gives a region, not an equation: leave it out for the curve");
    if (formula.relation.comparison != Comparison::equal)
      source.fail(formula.at,
                  "an inequality gives a region or a part of a curve, which arrange, plot and combine take (in C++, "
                  "parse_figures and parse_shape): here write an equation alone, for a whole curve");
  }
  for (Clause& formula : statement.formulas) {
    if (formula.kind != Clause::Kind::relation) continue;
    Read_relation& relation = formula.relation;
    equations.push_back({std::move(relation.difference.numerator), formula.begin, formula.end,
                         std::move(relation.divisors), statement.formulas.size() == 1 ? statement.name : ""});
  }
}

}  // namespace planarc::detail
