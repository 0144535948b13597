#include "deposit.glsl"

flat in Piece ribbon;
flat in vec2 ribbonBefore;
flat in uint ribbonGroom;
flat in float ribbonLuck;

void main() {
  vec2 middle = oriented(gl_FragCoord.xy, ribbon.major);
  if (WIDE) {
    depositWide(ivec2(middle), ribbon, ribbonBefore, ribbonGroom, ribbonLuck);
    return;
  }
  float share = clamp((middle.x - ribbon.start.x) / ribbon.run.x, 0.0, 1.0);
  float coverage = coverageOf(middle.y - ribbon.start.y - share * ribbon.run.y, ribbon.width.x + share * ribbon.width.y);
  deposit(ivec2(gl_FragCoord.xy), fragmentAt(ribbon, share), coverage, 0.0, ribbonGroom, ribbonLuck);
}
