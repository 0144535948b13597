#include "fragment.glsl"

flat in Piece ribbon;
flat in vec2 ribbonBefore;
flat in uint ribbonGroom;
flat in float ribbonThreshold;

void main() {
  ivec2 cell = oriented(ivec2(gl_FragCoord.xy), ribbon.major);
  if (WIDE) writeWideFragment(cell, ribbon, ribbonBefore, ribbonGroom, ribbonThreshold);
  if (!WIDE) writeColumn(ribbon, cell.x, ribbonGroom, ribbonThreshold);
}
