// The tessellation pipeline draws one patch for each run. The patch has one vertex, which looks the run up.

#include RUN_FILE

out Run vertexRun;

void main() { vertexRun = findRun(uint(gl_VertexID) / GROUP, uint(gl_VertexID) % GROUP); }
