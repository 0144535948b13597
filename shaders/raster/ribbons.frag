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
  bool upper = cell.y == column.row + 1;
  bool chosen = upper == column.upperChosen;
  if (!upper && cell.y != column.row) return;
  if (SNAPPED && chosen) depositSnapped(pixel, column, ribbonGroom, ribbonLuck);
  if (!SNAPPED) depositThin(pixel, column, upper, chosen, ribbonGroom, ribbonLuck);
}
