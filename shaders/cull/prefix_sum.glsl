shared uint partialSums[2][GROUP];

// The sum of this thread's value and those of the threads before it. Every thread of the group must call it, once.
uint prefixSum(uint value) {
  uint thread = gl_LocalInvocationIndex;
  uint side = 0u;
  for (uint step = 1u; step < GROUP; step *= 2u) {
    partialSums[side][thread] = value;
    memoryBarrierShared();
    barrier();
    if (thread >= step) value += partialSums[side][thread - step];
    side = 1u - side;
  }
  return value;
}
