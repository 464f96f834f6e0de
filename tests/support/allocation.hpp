// The test programs replace operator new, to count allocations and to make one fail.
#pragma once

namespace test {

/// On this thread: how many allocations succeed before one fails; negative for never.
extern thread_local long allocations_until_failure;

/// On this thread: allocations less deallocations.
extern thread_local long live_allocations;

}  // namespace test
