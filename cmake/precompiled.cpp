// The whole of planarc::precompiled: the heavy parts of the headers, compiled once.
#define PLANARC_BUILDING_PRECOMPILED
#include "planarc/planarc.hpp"
