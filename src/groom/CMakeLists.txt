ringlet_library(groom strands.cpp)
target_link_libraries(ringlet_groom PUBLIC glm::glm PRIVATE fmt::fmt)

# From a modeller's polygons and polylines to hair.
target_sources(ringlet_groom PRIVATE carry_shape.cpp chain_polylines.cpp extrusions.cpp find_hair.cpp piece_kind.cpp
               pieces.cpp recover_layers.cpp root_faces.cpp root_rules.cpp surface.cpp topology.cpp)
