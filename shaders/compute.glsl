#include "frame.glsl"

layout(local_size_x = GROUP) in;

// Large dispatches come in rows.
uint groupIndex() { return gl_WorkGroupID.y * gl_NumWorkGroups.x + gl_WorkGroupID.x; }
uint threadIndex() { return groupIndex() * GROUP + gl_LocalInvocationIndex; }

// For a work group that is laid over a tile.
ivec2 placeInTile() { return ivec2(gl_LocalInvocationIndex % uint(TILE), gl_LocalInvocationIndex / uint(TILE)); }

// For a launch with one thread on each tile, row by row, of this many from the window's corner. False if it has none.
bool findTile(ivec2 count, out ivec2 tile) {
  ivec2 place = ivec2(int(threadIndex()) % count.x, int(threadIndex()) / count.x);
  tile = frame.window.xy / TILE + place;
  return place.y < count.y;
}

ivec2 tilesInWindow() { return (frame.window.zw - frame.window.xy + TILE - 1) / TILE; }
