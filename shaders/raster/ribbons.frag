#include "deposit.glsl"

flat in Piece ribbon;
flat in vec2 ribbonBefore;
flat in uint ribbonGroom;
flat in float ribbonThreshold;

void main() {
  ivec2 cell = oriented(ivec2(gl_FragCoord.xy), ribbon.major);
  if (WIDE) depositWide(cell, ribbon, ribbonBefore, ribbonGroom, ribbonThreshold);
  if (!WIDE) depositColumn(ribbon, cell.x, ribbonGroom, ribbonThreshold);
}
