// Takes the place of cull/find_run.glsl when curves are sampled: the host lists the runs.

#include "../strand/run.glsl"
#include "../strand/source.glsl"

uniform uint jobCount;
layout(std430, binding = INPUT_STORAGE) readonly buffer Jobs { SampleJob jobs[]; };

// Sampling has no use for slices, so that field carries where the run's samples go.
Run findRun(uint group, uint lane) {
  uint index = group * GROUP + lane;
  SampleJob job = jobs[min(index, jobCount - 1u)];
  PackedPatch hairPatch = fetchPatch(job.patchIndex);
  uint segments = segmentsOf(hairPatch, strandOf(GROOM(0u).style, hairPatch, job.index));
  return Run(0u, job.patchIndex, job.index, segments, job.first, index < jobCount ? job.last : job.first,
             job.firstSample, 1u, 1.0, 0.0);
}
