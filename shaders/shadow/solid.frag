// Only for solids with cut-outs. The rest need no fragment shader.

#include "../raster/solid_maps.glsl"

void main() { cutOut(); }
