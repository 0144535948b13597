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

// A loop of up to four rounds, whose count is given as a constant and as a variable. It is written out for llvmpipe,
// which then shares the rounds' common work, and reads their uniforms once for all threads.
// clang-format off
#ifdef LLVMPIPE
#define REPEAT(i, CONSTANT_COUNT, count, statement) { \
    { const int i = 0; statement; } \
    if (CONSTANT_COUNT > 1) { const int i = min(1, CONSTANT_COUNT - 1); statement; } \
    if (CONSTANT_COUNT > 2) { const int i = min(2, CONSTANT_COUNT - 1); statement; } \
    if (CONSTANT_COUNT > 3) { const int i = min(3, CONSTANT_COUNT - 1); statement; } }
#else
#define REPEAT(i, CONSTANT_COUNT, count, statement) for (int i = 0; i < count; ++i) statement
#endif
// clang-format on
