uniform uvec3 sampling;  // the first sample of each segment, how many now, and how many in all
layout(std430, binding = OUTPUT_STORAGE) writeonly buffer Samples { vec4 samples[]; };

// A run's samples end with its last point. `step` counts from the first of those now asked for.
float timeOfSample(uint step) { return float(sampling.x + step) / float(sampling.z); }

void storeSample(Run run, uint segment, uint step, vec3 position) {
  uint index = sampling.x + step;
  bool isLast = index == sampling.z && run.first + segment + 1u == run.last;
  if (step < sampling.y || isLast) samples[run.slice + segment * sampling.z + index] = vec4(position, 1.0);
}
