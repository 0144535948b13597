#include "deposit.glsl"

flat in Piece ribbon;
flat in vec2 ribbonBefore;
flat in uint ribbonGroom;
flat in float ribbonLuck;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 cell = oriented(pixel, ribbon.major);
  if (WIDE) {
    depositWide(cell, ribbon, ribbonBefore, ribbonGroom, ribbonLuck);
    return;
  }
  Column column = columnOf(ribbon, cell.x);
  if (column.chosen == pixel) depositColumn(column, ribbonGroom, ribbonLuck);
}
