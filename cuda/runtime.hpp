// Chooses the execution layer. Everything above it is the same source for both.
#pragma once

#ifdef __CUDACC__
#include "runtime_cuda.cuh"
#else
#include "runtime_emulated.hpp"
#endif
