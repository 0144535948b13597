// The tessellation pipeline draws one patch for each run. Its one vertex finds which.

#include RUN_FILE

out Run vertexRun;

void main() { vertexRun = findRun(uint(gl_VertexID) / GROUP, uint(gl_VertexID) % GROUP); }
