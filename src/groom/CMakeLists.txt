ringlet_library(groom coarsening.cpp fill.cpp groom.cpp grower.cpp grown_shape.cpp packed.cpp pose.cpp spine.cpp stored_shape.cpp strands.cpp style.cpp)
target_link_libraries(ringlet_groom PUBLIC ringlet::curve glm::glm PRIVATE fmt::fmt)

# From a modeller's polygons and polylines to hair.
target_sources(ringlet_groom PRIVATE capped_solid.cpp carry_shape.cpp chain_polylines.cpp extrusions.cpp find_hair.cpp piece_kind.cpp
               mend.cpp pair_triangles.cpp pieces.cpp recover_layers.cpp mesh_distance.cpp root_faces.cpp root_rules.cpp surface.cpp topology.cpp)
target_sources(ringlet_groom PRIVATE cards.cpp comb.cpp grid_bundles.cpp middle.cpp quad_strips.cpp)
