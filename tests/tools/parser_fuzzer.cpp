// libFuzzer's entry for all formats of text. What parses must print as text that parses to the same polynomial;
// `parse_all` must agree with `parse_equations` unless there is a quotient, which it must refuse; equations must be the
// same when figures are wanted; and what fills must be figures. Nothing is arranged, and the limits are small, since
// the algebra would take nearly all the time.
// Run it with -entropic=0: with so many features, that schedule of libFuzzer costs more than the parser. Tracing
// comparisons costs as much, so build it with -fno-sanitize-coverage=trace-cmp, and seed it with the tests' strings.
#include <cstdlib>

#include "planarc/polynomial/text.hpp"
#include "planarc/read/parse.hpp"

namespace {

using namespace planarc;

template <class Read>
auto unless_refused(const Read& read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const Parse_error&) {
    return std::nullopt;
  } catch (const Limit_error&) {
    return std::nullopt;
  }
}

void require(bool condition) {
  if (!condition) std::abort();
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
  const std::string_view text(reinterpret_cast<const char*>(data), size);
  Options options;
  options.threads = 1;
  options.limits = {
      .degree = 6, .coefficient_bits = 128, .bracket_depth = 12, .input_bytes = 1 << 13, .path_pieces = 12};
  const auto figures_for = [&](detail::Wanted wanted) {
    return unless_refused([&] { return detail::read_text(text, {}, wanted, options).texts[0].figures; });
  };
  const auto figures = figures_for(detail::Wanted::figures);
  if (!figures) {
    require(!unless_refused([&] { return parse_equations(text, {}, options); }));
    return 0;
  }
  if (const auto fillings = figures_for(detail::Wanted::fillings)) require(fillings->size() == figures->size());

  const auto list = unless_refused([&] { return parse_equations(text, {}, options); });
  if (!list) return 0;
  require(list->equations.size() == figures->size());
  std::vector<Polynomial_2<>> polynomials;
  bool has_quotient = false;
  for (const auto& equation : list->equations) {
    const auto* same = std::get_if<detail::Scaled_polynomial>(&(*figures)[polynomials.size()].value);
    require(same != nullptr && detail::to_polynomial<mpz_class>(*same) == equation.polynomial);
    require(parse(to_string(equation.polynomial)) == equation.polynomial);
    polynomials.push_back(equation.polynomial);
    has_quotient = has_quotient || !equation.denominators.empty();
  }
  const auto all = unless_refused([&] { return parse_all(text, {}, options); });
  require(has_quotient ? !all : all == polynomials);
  return 0;
}
