// How the time to parse grows with the size of the input, for the ways in which large inputs are written.
#include "cases.hpp"

namespace {

std::string coefficient(int i, int j) { return std::to_string(1 + (i * 7919L + j * 104729L) % 999'983); }

std::string joined(std::initializer_list<std::string_view> parts) {
  std::string text;
  for (const std::string_view part : parts) text += part;
  return text;
}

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

/// The sum of n² terms, each written from its coefficient and its two exponents.
template <class Write>
std::string sum_of(int n, const Write& term) {
  return repeated(n * n, [&](int k) {
    return joined({" + ", term(coefficient(k / n, k % n), std::to_string(k / n), std::to_string(k % n))});
  });
}

using Text = const std::string&;

std::string quotients(int n) {
  return repeated(n * n, [](int k) { return joined({"y = ", coefficient(k, 0), "/(x - ", coefficient(0, k), ")\n"}); });
}

std::string one_denominator(int n) { return joined({"(", terms(n), ") / (x^2 + y^2 + 1)"}); }

std::string like_denominators(int n) {
  return sum_of(n, [](Text c, Text i, Text j) { return joined({c, " x^", i, " y^", j, " / (x^2 + y^2 + 1)"}); });
}

std::string unlike_denominators(int n) {
  return repeated(n, [](int i) { return joined({"1/(x - ", std::to_string(i), ") + "}); }) + "y";
}

std::string negative_powers(int n) {
  return sum_of(n, [](Text c, Text i, Text j) { return joined({c, " x^-", i, " y^-", j}); });
}

std::string cancelling(int n) { return joined({"(x + y + 1)(", terms(n), ") / ((x + y + 1)(x - y))"}); }

std::string continued_fraction(int n) {
  return joined({"y = ", repeated(n, [](int) { return "x + 1/("; }), "x", std::string(n, ')')});
}

std::string latex(int n) {
  const auto term = [](Text c, Text i, Text j) {
    return joined({"\\frac{", c, "}{7} \\cdot x^{", i, "} y^{", j, "}"});
  };
  return joined({"$", sum_of(n, term), "$"});
}

std::string named(int n) {
  return repeated(n * n, [](int k) {
    return joined({"f", std::to_string(k), " := x^2 - ", coefficient(k, 0), " y;"});
  });
}

std::string matlab_list(int n) {
  return joined({"[", repeated(n * n, [](int k) { return joined({"x.^2 == ", coefficient(k, 0), ".*y; "}); }), "x]"});
}

std::string other_names(int n) {
  return sum_of(n, [](Text c, Text i, Text j) { return joined({c, "*x(1)^", i, "*x(2)^", j}); });
}

std::string bff(int n) {
  return "FileFormat(\"AcsBenchmark\", 0, 1)\n" + repeated(n * n, [](int k) {
           return joined({"Circle_2(Point_2(", coefficient(k, 0), ",", coefficient(0, k), "),Rational(5,3))\n"});
         });
}

std::string xalci(int n) {
  return cgal_format(n) + repeated(n * n / 8, [](int) { return "\na note on x^2 + y"; });
}

std::string path_data(int n) {
  return "M0,0" + repeated(n * n, [](int k) {
           return joined({" C", coefficient(k, 0), ".1,1 2,", coefficient(k, 1), " ", coefficient(k, 2), ",0.25"});
         });
}

/// The bytes of the nonzero coefficients, each with its header.
std::size_t expanded_size(const planarc::Polynomial_2<>& f) {
  std::size_t bytes = 0;
  for (const planarc::Coefficients& row : f.rows()) {
    for (const mpz_class& c : row) bytes += c == 0 ? 0 : sizeof c + 8 * mpz_size(c.get_mpz_t());
  }
  return bytes;
}

/// Its answer is the size of the text or of what that expands to, whichever is larger.
bench::Measurement time_parsing(const std::string& text) {
  planarc::Equation_list<> list;
  planarc::Path path;
  return bench::time_runs(
      [&] {
        if (text.starts_with("M")) {
          path = planarc::parse_path(text);
        } else {
          list = planarc::parse_equations(text);
        }
        std::size_t bytes = 0;
        for (const planarc::Equation<>& equation : list.equations) {
          bytes += expanded_size(equation.polynomial);
          for (const auto& denominator : equation.denominators) bytes += expanded_size(denominator);
        }
        return std::to_string(std::max(bytes, text.size()));
      },
      [&] {
        list = {};
        path = {};
      });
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
    std::printf("%-22s%6s%10s%10s%14s%10s\n", "form", "n", "MB", "seconds", "ns per byte", "peak MB");
    for (const Form& form : {Form{"terms", terms, 960},
                             {"horner", nested, 480},
                             {"cgal", cgal_format, 960},
                             {"equations", equations, 480},
                             {"power", power, 960},
                             {"product", product, 480},
                             {"quotients", quotients, 240},
                             {"one denominator", one_denominator, 480},
                             {"like denominators", like_denominators, 240},
                             {"unlike denominators", unlike_denominators, 960},
                             {"negative powers", negative_powers, 480},
                             {"cancelling", cancelling, 480},
                             {"continued fraction", continued_fraction, 480},
                             {"latex", latex, 480},
                             {"named", named, 480},
                             {"matlab list", matlab_list, 480},
                             {"other names", other_names, 480},
                             {"bff", bff, 480},
                             {"xalci", xalci, 480},
                             {"path data", path_data, 480}}) {
      for (const int n : {form.largest / 8, form.largest / 2, form.largest}) {
        const Measurement m = isolated(Settings(), [&] { return time_parsing(form.write(n)); });
        if (!m.is_ok()) throw std::runtime_error(joined({"the form '", form.name, "' was not read"}));
        const double bytes = std::stod(m.answer);
        std::printf("%-22s%6d%10.2f%10.3f%14.1f%10.0f\n", form.name, n, bytes / 1e6, m.seconds, m.seconds / bytes * 1e9,
                    m.megabytes);
      }
    }
    return 0;
  });
}
