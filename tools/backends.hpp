// The back-end that --backend chooses.
#pragma once

#include <memory>
#include <string>

#include "planarc/backend/kernel.hpp"

namespace planarc::tool {

class Chosen_backend {
 public:
  /// Throws `Input_error`, saying what is missing, if the back-end is not available.
  explicit Chosen_backend(const std::string& name = "cpu");

  Coefficients resultant(const Coefficient_rows& f, const Coefficient_rows& g) const {
    return backend_->resultant(f, g);
  }
  Gcd_result gcd(const Coefficients& a, const Coefficients& b) const { return backend_->gcd(a, b); }
  std::vector<Coefficients> resultants(detail::Resultant_batch batch) const { return backend_->resultants(batch); }

 private:
  std::shared_ptr<const detail::Any_backend> backend_;
};

}  // namespace planarc::tool
