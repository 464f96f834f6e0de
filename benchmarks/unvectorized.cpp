// The scalar kernel as it is written. The build turns the vectorizer off for this file; elsewhere the compiler is free
// to pair the kernel's two lanes in 128-bit registers, and does.
#include "unvectorized.hpp"

namespace bench {
namespace {

using namespace planarc::detail;

PLANARC_DEFINE_KERNELS(plain, , 1, 2);

}  // namespace

const Modular_kernels& unvectorized_kernels() { return plain_kernels; }

}  // namespace bench
