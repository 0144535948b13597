layout(std430, binding = COUNTER_STORAGE) buffer Counters { uint counters[]; };

void countSegments(uint group, uint evaluated, uint drawn) {
  uint line = group % COUNTERS * COUNTER_WORDS;
  if (evaluated > 0u) atomicAdd(counters[line], evaluated);
  if (drawn > 0u) atomicAdd(counters[line + 1u], drawn);
}
