// Strand, strandOf() and controlPoint(), for grown strands or for stored ones.

#include "tables.glsl"

#include "random.glsl"
#include "style.glsl"

#include "between_stations.glsl"

#include SOURCE_FILE
