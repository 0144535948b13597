layout(std430, binding = COUNTER_STORAGE) buffer Counters { uint counters[]; };

const uint EVALUATED = 0u;
const uint DRAWN = 1u;

void countSegments(uint group, uint kind, uint count) {
  if (count > 0u) atomicAdd(counters[group % COUNTERS * COUNTER_WORDS + kind], count);
}
