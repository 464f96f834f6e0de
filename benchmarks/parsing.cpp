// How the time to parse grows with the size of the input, for the ways in which large polynomials are written.
#include "cases.hpp"

namespace {

std::string coefficient(int i, int j) { return std::to_string(1 + (i * 7919L + j * 104729L) % 999'983); }

std::string repeated(int n, const std::function<std::string(int)>& part) {
  std::string text;
  for (int i = 0; i < n; ++i) text += part(i);
  return text;
}

std::string terms(int n) {
  return repeated(n * n, [n](int k) {
    return " + " + coefficient(k / n, k % n) + " x^" + std::to_string(k / n) + " y^" + std::to_string(k % n);
  });
}

/// c + v (c + v (...))
std::string horner(int n, const std::string& variable, const std::function<std::string(int)>& part) {
  return repeated(n, [&](int i) { return part(i) + " - " + variable + " ("; }) + "1" + std::string(n, ')');
}

std::string nested(int n) {
  return horner(n, "y", [n](int j) { return horner(n, "x", [j](int i) { return coefficient(i, j); }); });
}

std::string cgal_format(int n) {
  const auto list = [n](const std::function<std::string(int)>& entry) {
    return "P[" + std::to_string(n - 1) +
           repeated(n, [&](int i) { return std::string("(").append(std::to_string(i)) + "," + entry(i) + ")"; }) + "]";
  };
  return list([&](int j) { return list([j](int i) { return coefficient(i, j); }); });
}

std::string equations(int n) {
  return repeated(n * n, [](int k) { return "(x - " + coefficient(k, 0) + ")^2 + y^2 = " + coefficient(0, k) + "\n"; });
}

std::string power(int n) { return "(x + y + 1)^" + std::to_string(n); }

std::string product(int n) {
  return repeated(n, [](int i) {
    return std::string("(").append(std::to_string(1 + i % 5)) + "x - y + " + std::to_string(i % 7) + ")";
  });
}

/// The bytes of the nonzero coefficients, each with its header.
std::size_t expanded_size(const bench::Curves& curves) {
  std::size_t bytes = 0;
  for (const planarc::Polynomial_2<>& f : curves) {
    for (const planarc::Coefficients& row : f.rows()) {
      for (const mpz_class& c : row) bytes += c == 0 ? 0 : sizeof c + 8 * mpz_size(c.get_mpz_t());
    }
  }
  return bytes;
}

}  // namespace

int main() {
  using namespace bench;
  return guarded([] {
    struct Form {
      const char* name;
      std::string (*write)(int);
      int largest;
    };
    std::printf("%-14s%6s%14s%10s%14s%10s\n", "form", "n", "expanded MB", "seconds", "ns per byte", "peak MB");
    for (const Form& form : {Form{"terms", terms, 960},
                             {"horner", nested, 480},
                             {"cgal", cgal_format, 960},
                             {"equations", equations, 480},
                             {"power", power, 960},
                             {"product", product, 480}}) {
      for (const int n : {form.largest / 8, form.largest / 2, form.largest}) {
        const Measurement m = isolated(Settings(), [&] {
          const std::string text = form.write(n);
          Curves curves;
          return time_runs([&] { return std::to_string(expanded_size(curves = planarc::parse_all(text))); },
                           [&] { curves.clear(); });
        });
        if (!m.is_ok()) return 1;
        const double bytes = std::stod(m.answer);
        std::printf("%-14s%6d%14.2f%10.3f%14.1f%10.0f\n", form.name, n, bytes / 1e6, m.seconds, m.seconds / bytes * 1e9,
                    m.megabytes);
      }
    }
    return 0;
  });
}
