// A stand-in for your integer class: it offers the documented minimum and nothing else.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <planarc/number/number_traits.hpp>

class Own_integer {
 public:
  Own_integer() = default;
  explicit Own_integer(int value) : value_(value) {}

  bool operator==(const Own_integer&) const = default;
  Own_integer operator+(const Own_integer& b) const { return {value_ + b.value_, 0}; }
  Own_integer operator-(const Own_integer& b) const { return {value_ - b.value_, 0}; }
  Own_integer operator*(const Own_integer& b) const { return {value_ * b.value_, 0}; }

 private:
  friend planarc::Number_traits<Own_integer>;
  using Value = boost::multiprecision::cpp_int;

  Own_integer(Value value, int /*tag*/) : value_(std::move(value)) {}

  Value value_;
};

template <>
struct planarc::Number_traits<Own_integer> {
  static int sign(const Own_integer& a) { return a.value_.sign(); }

  static std::vector<std::uint64_t> to_words(const Own_integer& a) {
    std::vector<std::uint64_t> words;
    export_bits(a.value_, std::back_inserter(words), 64, false);
    return words;
  }

  static Own_integer from_words(std::span<const std::uint64_t> words) {
    Own_integer a;
    if (!words.empty()) import_bits(a.value_, words.begin(), words.end(), 64, false);
    return a;
  }
};
