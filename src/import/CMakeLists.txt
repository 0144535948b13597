ringlet_library(import cards.cpp chain_polylines.cpp comb.cpp find_hair.cpp glob.cpp grid_bundles.cpp middle.cpp
                part_choices.cpp quad_strips.cpp strands_on_heads.cpp stray_edges.cpp solids/capped_solid.cpp
                solids/carry_shape.cpp solids/extrusions.cpp solids/piece_kind.cpp solids/recover_layers.cpp
                solids/root_faces.cpp solids/root_rules.cpp)
target_link_libraries(ringlet_import PUBLIC ringlet::groom ringlet::geometry PRIVATE fmt::fmt)
