// Ways to make a GPU's compiler use fewer registers, so that more threads are in flight. RDNA2 runs the most at 64
// registers and 16 words of shared memory a thread. llvmpipe has no such limit, so there all of this does nothing.

#include "compute.glsl"

#ifdef LLVMPIPE
#define SPILLED
const uint SPILL_SLOTS = 1u;
int hiddenZero() { return 0; }
uint spillSlot() { return 0u; }
#else
// An array declared SPILLED, of SPILL_SLOTS, keeps a value for each thread in shared memory.
#define SPILLED shared
const uint SPILL_SLOTS = GROUP;

// A zero that the compiler cannot see, and each time another. Added to an index, it makes the compiler read again where
// it would keep the value in a register; added to a loop's count, it keeps the loop rolled. A memory barrier would do
// the first too, but is slow on lavapipe.
int zeroSoFar = 0;
int hiddenZero() { return zeroSoFar += frame.zero; }

// The same for this thread's slot.
uint slotSoFar = gl_LocalInvocationIndex;
uint spillSlot() { return slotSoFar += uint(frame.zero); }
#endif

// A loop whose count is given as a constant, from 1 to 6, and as a variable. It is written out for llvmpipe, which then
// shares the rounds' common work, and reads their uniforms once for all threads. With a constant of 0 it stays a loop.
// clang-format off
#ifdef LLVMPIPE
#define ROUND(i, number, COUNT, statement) if (COUNT > number) { const int i = COUNT > number ? number : 0; statement; }
#define REPEAT(i, COUNT, count, statement) { \
    ROUND(i, 0, COUNT, statement) ROUND(i, 1, COUNT, statement) ROUND(i, 2, COUNT, statement) \
    ROUND(i, 3, COUNT, statement) ROUND(i, 4, COUNT, statement) ROUND(i, 5, COUNT, statement) \
    if (COUNT == 0) for (int i = 0; i < count; ++i) statement; }
#else
#define REPEAT(i, COUNT, count, statement) for (int i = 0; i < count; ++i) statement
#endif
// clang-format on
