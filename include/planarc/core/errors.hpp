// The exceptions that planarc throws, besides std::bad_alloc and std::out_of_range.
#pragma once

#include <stdexcept>
#include <string>

namespace planarc {

/// An argument that has no answer, such as the zero polynomial as a curve.
class Input_error : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// A system whose real solutions are infinitely many. The message names the common factor.
class Infinite_solutions : public std::domain_error {
 public:
  using std::domain_error::domain_error;
};

/// The work would exceed one of the `Limits`.
class Limit_error : public std::length_error {
 public:
  using std::length_error::length_error;
};

/// The stop token or the deadline ended the call. Every object that existed before it stays usable.
class Stopped : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A back-end or an instruction set is missing or has failed.
class Backend_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

namespace detail {

[[noreturn, gnu::cold, gnu::noinline]] inline void broken_invariant(const char* what) {
  throw std::logic_error(std::string("planarc: internal error: ") + what);
}

/// An assertion that stays on in release builds: a broken invariant must never become an answer.
inline void ensure(bool condition, const char* what) {
  if (!condition) broken_invariant(what);
}

}  // namespace detail
}  // namespace planarc
