// What a tessellation evaluation shader gets from ribbons.tesc.

#include "../strand/curve.glsl"
#include "../strand/run.glsl"
#include "../strand/source.glsl"

layout(isolines, equal_spacing) in;

in vec4 knotFirst[];
in vec4 knotSecond[];
in vec4 knotThird[];
patch in Run run;

// Both count from the run's first knot, so the one before it is -1.
Knot knotAt(int index) { return knotFrom(knotFirst[index + 1], knotSecond[index + 1], knotThird[index + 1]); }
int segmentHere() { return int(round(gl_TessCoord.y * gl_TessLevelOuter[0])); }

// The tessellator's own coordinate may have only 16 bits.
float stepHere() { return round(gl_TessCoord.x * gl_TessLevelOuter[1]); }
