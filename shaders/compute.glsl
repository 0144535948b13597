#include "frame.glsl"

layout(local_size_x = GROUP) in;

// Large dispatches come in rows.
uint groupIndex() { return gl_WorkGroupID.y * gl_NumWorkGroups.x + gl_WorkGroupID.x; }
uint threadIndex() { return groupIndex() * GROUP + gl_LocalInvocationIndex; }

// For a work group that is laid over a tile.
ivec2 placeInTile() { return ivec2(gl_LocalInvocationIndex % uint(TILE), gl_LocalInvocationIndex / uint(TILE)); }
