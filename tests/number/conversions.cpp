#include <cfenv>

#include "../../examples/own_numbers.hpp"
#include "planarc/number/boost_multiprecision.hpp"
#include "support/test.hpp"

namespace {

namespace multiprecision = boost::multiprecision;

mpq_class two_to(int exponent) { return Dyadic::power_of_two(exponent).to_rational(); }
mpq_class value_of(const Algebraic_real& a) { return a.as_rational<mpq_class>().value_or(-12345); }

/// By MPFR, which shares no code with the conversions under test.
mpq_class reference_value(long double a) {
  Big_float exact(127);
  mpfr_set_ld(exact.get(), a, MPFR_RNDN);
  return exact.to_dyadic().to_rational();
}

/// A host that has chosen a rounding mode, and flushes subnormal operands and results to zero.
class Unusual_host {
 public:
  explicit Unusual_host(int rounding) {
    std::fesetround(rounding);
#ifdef __x86_64__
    __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040);
#elif defined(__aarch64__)
    std::uint64_t control = 0;
    asm volatile("mrs %0, fpcr" : "=r"(control));
    asm volatile("msr fpcr, %0" : : "r"(control | (1U << 24)));
#endif
  }

 private:
  test::Environment_keeper keeper_;
};

}  // namespace

TEMPLATE_TEST_CASE("builtin integers convert whole", "[number]", signed char, unsigned short, int, unsigned, long,
                   unsigned long, long long, unsigned long long, char32_t, Signed_128, Unsigned_128) {
  constexpr bool is_signed = TestType(-1) < TestType(1);
  constexpr int bits = 8 * sizeof(TestType) - (is_signed ? 1 : 0);
  const auto most = static_cast<TestType>(~Unsigned_128{0} >> (128 - bits));
  const auto least = static_cast<TestType>(~most);
  CHECK(value_of(most) == two_to(bits) - 1);
  CHECK(value_of(least) == (is_signed ? mpq_class(-two_to(bits)) : mpq_class(0)));
  CHECK(P::x() * most - least == P::x() * mpq_class(two_to(bits) - 1) - value_of(least));
  CHECK(Polynomial_2<multiprecision::cpp_int>(most).rows()[0][0] == (multiprecision::cpp_int(1) << bits) - 1);
}

TEMPLATE_TEST_CASE("builtin floats convert exactly, and results round correctly, on any host", "[number]", float,
                   double, long double) {
  using Traits = std::numeric_limits<TestType>;
  Random_polynomials random(test::seed());
  std::vector<TestType> samples{0, Traits::denorm_min(), -Traits::denorm_min(), Traits::min(), -Traits::min(), -1,
                                1, Traits::lowest()};
  for (int round = 0; round < test::rounds(40); ++round) {
    const int spread = round % 2 == 0 ? Traits::digits : Traits::max_exponent - Traits::min_exponent;
    const int exponent = Traits::min_exponent - Traits::digits + random.below(spread);
    samples.push_back(std::ldexp(static_cast<TestType>(random.below(2001) - 1000) / 1001, exponent));
  }
  for (const TestType a : samples) {
    // MinGW's nextafterl steps the wrong way from -0.
    const TestType b = a == 0 ? Traits::denorm_min() : std::nextafter(a, Traits::infinity());
    const mpq_class low = reference_value(a);
    const mpq_class gap = reference_value(b) - low;
    const TestType even = mpz_even_p(mpq_class(low / gap).get_num_mpz_t()) ? a : b;
    const auto at = [&](int eighths) { return Algebraic_real(low + gap * eighths / 8); };
    for (const int mode : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
      std::vector<TestType> results;
      {
        const Unusual_host host(mode);
        REQUIRE(value_of(a) == low);
        REQUIRE(P(a) == P(low));
        results = {at(0).template to<TestType>(Rounding::up),
                   at(7).template to<TestType>(Rounding::down),
                   at(3).template to<TestType>(),
                   at(4).template to<TestType>(),
                   at(5).template to<TestType>(),
                   at(1).template to<TestType>(Rounding::up)};
      }
      REQUIRE(results == std::vector<TestType>{a, a, a, even, b, b});
    }
  }
  const Algebraic_real huge = two_to(Traits::max_exponent);
  const Algebraic_real tie(two_to(Traits::max_exponent - Traits::digits - 1) - two_to(Traits::max_exponent));
  CHECK(huge.to<TestType>(Rounding::down) == Traits::max());
  CHECK(huge.to<TestType>(Rounding::up) == Traits::infinity());
  CHECK(tie.to<TestType>() == -Traits::infinity());
  CHECK(tie.to<TestType>(Rounding::up) == Traits::lowest());
  CHECK_THROWS_AS(Algebraic_real(Traits::infinity()), Input_error);
  CHECK_THROWS_AS(P(Traits::quiet_NaN()), Input_error);
}

#ifdef __SIZEOF_FLOAT128__
TEST_CASE("quadruple floats convert", "[number]") {
  const __float128 third = static_cast<__float128>(1) / 3;
  CHECK(value_of(third) == (1 - two_to(-114)) / 3);
  const bool is_same = Algebraic_real(mpq_class(1, 3)).to<__float128>() == third;
  CHECK(is_same);
}
#endif

TEST_CASE("roots on and next to a rounding boundary are rounded correctly", "[number]") {
  // Each is a y-coordinate over an irrational x, so nothing but the exact test knows that it is rational.
  const auto hidden = [](const std::string& y) {
    return Curve_analysis(parse("(y - (" + y + "))(y^2 + 1) = x^2 - 2")).fiber(test::root("x^2 - 2", 1)).at(0).y();
  };
  CHECK(hidden("1 + 1/2^53").to_double() == 1);
  CHECK(hidden("1 + 3/2^53").to_double() == 1 + 0x1p-51);
  CHECK(hidden("1 + 1/2^53 + 1/2^900").to_double() == 1 + 0x1p-52);
  CHECK(hidden("-1 - 3/2^53 + 1/2^900").to_double() == -1 - 0x1p-52);
  CHECK(hidden("0").to<float>(Rounding::up) == 0);
  for (const Rounding direction : {Rounding::down, Rounding::up}) CHECK(hidden("-2").to<double>(direction) == -2);
  CHECK(test::root("2^2148 x^2 - 2", 1).to<double>(Rounding::up) == 0x1p-1073);
  CHECK(test::root("x^2 - 2", 1).to<long double>() == std::sqrt(2.0L));
}

TEMPLATE_TEST_CASE("rationals are coefficients, query points and results", "[number]", mpq_class,
                   multiprecision::cpp_rational, multiprecision::mpq_rational) {
  const TestType third = TestType(-1) / 3;
  CHECK(P::y() - third == parse("y + 1/3"));
  CHECK(third * Polynomial_2<multiprecision::cpp_int>::x() == parse<multiprecision::cpp_int>("-x/3"));
  CHECK(P(std::vector<std::vector<TestType>>{{third, TestType(0)}, {TestType(1) / 2}, {}}) == parse("y/2 - 1/3"));
  CHECK(Polynomial_1<>(std::vector<TestType>{third, TestType(1) / 2}) == Polynomial_1<>({mpq_class(-1, 3), 0.5}));
  CHECK(P(third * third) == parse("1/9"));
  const Algebraic_real y = Curve_analysis(parse("y = x^2")).fiber(third).at(0).y();
  CHECK(y == Algebraic_real(third * third));
  CHECK(y.as_rational<TestType>() == TestType(third * third));
  CHECK(!test::root("x^2 - 2", 0).as_rational<TestType>());
  CHECK(test::root("x^2 - 2", 0).to<TestType>(8, Rounding::down) == TestType(TestType(-91) / 64));
  CHECK_THROWS_AS(y.to<TestType>(0), Input_error);
  static_assert(!std::is_convertible_v<decltype(std::declval<mpq_class&>() * 2), Algebraic_real>);
}

TEMPLATE_TEST_CASE("long floats are taken exactly, and results round correctly to them", "[number]",
                   multiprecision::mpfr_float, multiprecision::mpfr_float_100, multiprecision::static_mpfr_float_50,
                   multiprecision::cpp_bin_float_50, multiprecision::cpp_bin_float_double) {
  const Algebraic_real root = test::root("x^2 - 2", 0);
  const TestType down = root.to<TestType>(Rounding::down);
  const TestType up = root.to<TestType>(Rounding::up);
  CHECK((down < root && root < up));
  CHECK(value_of(up) - value_of(down) == two_to(1 - static_cast<int>(Number_traits<TestType>::format().digits)));
  const TestType third = TestType(1) / 3;
  CHECK(Algebraic_real(mpq_class(1, 3)).to<TestType>() == third);
  CHECK(P::x() * TestType(-0.375) + TestType(0) == parse("-3x/8"));
  CHECK(Algebraic_real().to<TestType>() == 0);
  CHECK_THROWS_AS(Algebraic_real(Number_traits<TestType>::infinity(-1)), Input_error);
  CHECK_THROWS_AS(P(std::numeric_limits<TestType>::quiet_NaN()), Input_error);
}

TEST_CASE("the ends of a float's range", "[number]") {
  using Short = multiprecision::cpp_bin_float_double;  // it has the range of a double, but no subnormal numbers
  CHECK(Algebraic_real(two_to(1024)).to<Short>(Rounding::down) == Short(std::numeric_limits<double>::max()));
  CHECK(Algebraic_real(two_to(1024)).to<Short>() == std::numeric_limits<Short>::infinity());
  CHECK(value_of(Algebraic_real(two_to(-2000)).to<Short>(Rounding::up)) == two_to(-1022));
  CHECK(Algebraic_real(two_to(-1023)).to<Short>() == 0);
  CHECK_THROWS_AS(Algebraic_real(two_to(1000)).to<Own_float>(), Limit_error);
  CHECK_THROWS_AS(Algebraic_real(Own_float{1, 2'000'000'000}), Limit_error);
}

TEST_CASE("one's own rationals and floats", "[number]") {
  CHECK(P::x() * Own_rational{2, -4} + Own_float{3, -2} == parse("3/4 - x/2"));
  CHECK_THROWS_AS(Algebraic_real(Own_rational{1, 0}), Input_error);
  CHECK(Algebraic_real(0.75).as_rational<Own_rational>().value_or(Own_rational{}).bottom == 4);
  CHECK(value_of(test::root("x^2 - 2", 1).to<Own_float>()) == 741455 * two_to(-19));
}

TEST_CASE("no coefficient or exponent is truncated", "[number]") {
  CHECK(Polynomial_1<>({-0.5, 0, 1}).coefficients() == Polynomial_1<>({-1, 0, 2}).coefficients());
  CHECK(Polynomial_1<>({-0.5, 0, 1}).denominator() == 2);
  CHECK(Polynomial_1<>({Signed_128{1} << 100, mpq_class(1, 3)}).coefficients()[0] == 3 * two_to(100));
  CHECK(pow(P::x(), 3.0) == pow(P::x(), std::size_t{3}));
  CHECK_THROWS_AS(pow(P::x(), 2.5), Input_error);
  CHECK_THROWS_AS(pow(P::x(), std::int64_t{1} << 32), Limit_error);
  CHECK_THROWS_AS(pow(P::x(), -(std::int64_t{1} << 32)), Input_error);
}
