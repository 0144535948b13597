// For a launch with one work group on each tile of the window.

#include "../compute.glsl"
#include "../raster/visibility_buffer.glsl"

// False if this thread has no pixel.
bool findPixel(out ivec2 pixel) {
  pixel = frame.window.xy + ivec2(gl_WorkGroupID.xy) * TILE + placeInTile();
  return inWindow(pixel);
}
