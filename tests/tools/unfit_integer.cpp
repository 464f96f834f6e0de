// With PLANARC_USE_UNFIT_TYPE this must fail to compile, and the message must name the missing function.
#include "planarc/number/number_traits.hpp"

template <>
struct planarc::Number_traits<short> {
  static int sign(short a);
  static std::vector<std::uint64_t> to_words(short a);
};

static_assert(!planarc::Integer_like<short>);
static_assert(!planarc::Integer_like<long>);

#ifdef PLANARC_USE_UNFIT_TYPE
planarc::Fraction<short> unfit;
#endif
