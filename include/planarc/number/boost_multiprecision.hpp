// Number_traits for Boost.Multiprecision's cpp_int and mpz_int. Opt-in, as Boost is slow to compile.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/multiprecision/gmp.hpp>
#include <iterator>

#include "planarc/number/number_traits.hpp"

namespace planarc {
namespace detail {

struct Mpz_int_access {
  static auto* get(auto& a) { return a.backend().data(); }
};

}  // namespace detail

template <>
struct Number_traits<boost::multiprecision::mpz_int>
    : detail::Mpz_wrapper_traits<boost::multiprecision::mpz_int, detail::Mpz_int_access> {};

template <>
struct Number_traits<boost::multiprecision::cpp_int> {
  using Integer = boost::multiprecision::cpp_int;

  static int sign(const Integer& a) { return a.sign(); }
  static std::vector<std::uint64_t> to_words(const Integer& a) {
    std::vector<std::uint64_t> words;
    export_bits(a, std::back_inserter(words), 64, false);
    return words;
  }
  static Integer from_words(std::span<const std::uint64_t> words) {
    Integer a;
    if (!words.empty()) import_bits(a, words.data(), words.data() + words.size(), 64, false);
    return a;
  }
};

}  // namespace planarc
