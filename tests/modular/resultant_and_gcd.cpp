#include "support/test.hpp"

namespace {

/// The modular methods alone, without the formulas for small degrees.
struct Lane_backend {
  const Modular_kernels* kernels;
  Poly resultant(const Poly2& f, const Poly2& g) const { return modular_resultant(f, g, *kernels); }
  Gcd_result gcd(const Poly& a, const Poly& b) const { return modular_gcd(a, b, *kernels); }
};

// The lanes of AVX-512, lowered to whatever this processor has.
PLANARC_DEFINE_KERNELS(sixteen_lanes, , 8, 2);

}  // namespace

TEST_CASE("every instruction set agrees with Sylvester's determinant", "[modular]") {
  std::vector<const Modular_kernels*> all{&sixteen_lanes_kernels};
  for (const Simd simd : {Simd::scalar, Simd::avx2, Simd::avx512}) {
    if (is_available(simd)) {
      all.push_back(&modular_kernels(simd));
    } else {
      CHECK_THROWS_AS(modular_kernels(simd), Backend_error);
    }
  }
  for (const Modular_kernels* kernels : all) {
    CAPTURE(std::string(kernels->name));
    CHECK(modular_resultant(test::rows("y^2 - x"), test::rows("y^3 - 2"), *kernels) == test::in_x("4 - x^3"));
    CHECK_THAT(check_backend(Lane_backend{kernels}, test::rounds(70), test::seed()), test::no_failures());
  }
}

TEST_CASE("large resultants are multiplicative", "[modular]") {
  Random_polynomials random(test::seed());
  for (const auto& [degree, bits] : {std::pair{12, 8}, {3, 3000}}) {
    const Poly2 f = random.bivariate(degree, 2 * degree, bits);
    const Poly2 g = random.bivariate(degree, degree, bits);
    const Poly2 h = random.bivariate(degree, degree, bits);
    CHECK(modular_resultant(multiply(f, g), h) == multiply(modular_resultant(f, h), modular_resultant(g, h)));
  }
}

TEST_CASE("the bounds on a resultant hold where they are attained", "[modular]") {
  for (int bits = 1; bits < 230; ++bits) {
    const mpz_class c = (mpz_class(1) << bits) - 1;
    const Poly2 f{{c}, {0, c}};
    const Poly2 g{{0, -c}, {c}};  // the rows are orthogonal at x = 1
    const Poly2 flat{{c}, {c}};
    const Poly2 opposite{{-c}, {c}};
    CAPTURE(bits);
    REQUIRE(resultant_size(f, g).degree == 2);
    REQUIRE(resultant_size(flat, opposite).bits >= bit_length(mpz_class(2 * c * c)));
    REQUIRE(modular_resultant(flat, opposite, modular_kernels(Simd::scalar)) == Poly{-2 * c * c});
  }
}

TEST_CASE("Newton's polygon gives the powers of x in the resultant of sparse polynomials", "[modular]") {
  const Resultant_size cusp = resultant_size(test::rows("y^2 - x^3 - x^7"), test::rows("y"));
  CHECK((cusp.zeros == 3 && cusp.degree == 7));
  gmp_randclass random(gmp_randinit_default);
  random.seed(test::seed());
  const auto sparse = [&] {
    P f;
    const auto exponent = [&] { return static_cast<int>(mpz_class(random.get_z_range(6)).get_si()); };
    for (int i = 0; i < 4; ++i)
      f = f + P(random.get_z_bits(60) + 1) * pow(P::x(), exponent()) * pow(P::y(), exponent());
    return f.rows();
  };
  for (int round = 0; round < test::rounds(60); ++round) {
    const Poly2 f = sparse();
    const Poly2 g = sparse();
    INFO(to_text(f) << "; " << to_text(g));
    const Poly r = modular_resultant(f, g);
    REQUIRE(r == sylvester_determinant(f, g));
    if (r.empty()) continue;
    REQUIRE(resultant_size(f, g).degree == degree(r));
    REQUIRE(resultant_size(f, g).zeros == valuation(r));
  }
}

TEST_CASE("primes are prime and cover what is asked", "[modular]") {
  const std::vector<Residue> primes = primes_covering(60'000, 8);
  CHECK(std::adjacent_find(primes.begin(), primes.end(), std::less_equal()) == primes.end());
  CHECK(std::all_of(primes.begin(), primes.end(),
                    [](Residue p) { return mpz_probab_prime_p(mpz_class(p).get_mpz_t(), 5) != 0; }));
  CHECK(bit_length(Chinese_remainder(primes).modulus()) > 60'000);
}

TEST_CASE("a gcd is not taken from primes that are all unlucky", "[modular]") {
  const Poly a{1, 1};
  const Poly b{1 + product_of_first_primes(40), 1};
  CHECK(modular_gcd(multiply(a, Poly{3, 1}), multiply(b, Poly{5, 1})).gcd == Poly{1});
  CHECK(modular_gcd(multiply(a, power(Poly{3, 1}, 5)), multiply(b, power(Poly{3, 1}, 4))).gcd == power(Poly{3, 1}, 4));
}

TEST_CASE("a fingerprint proves nothing where the leading coefficients vanish", "[modular]") {
  const std::string shared = "((x - 1234567891) y + 1)";
  CHECK(!Fingerprint(test::rows(shared + "(y + 1)")).proves_coprime(Fingerprint(test::rows(shared + "(y + 2)"))));
  CHECK(!Fingerprint(test::rows(shared + "^2 (y + 1)")).proves_square_free());
  CHECK(Fingerprint(test::rows("y^2 - x")).proves_coprime(Fingerprint(test::rows("y - x"))));
}
