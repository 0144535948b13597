ringlet_library(import chain_polylines.cpp find_hair.cpp glob.cpp part_choices.cpp
                cards.cpp comb.cpp grid_bundles.cpp middle.cpp quad_strips.cpp
                solids/capped_solid.cpp solids/carry_shape.cpp solids/extrusions.cpp solids/piece_kind.cpp
                solids/recover_layers.cpp solids/root_faces.cpp solids/root_rules.cpp)
target_link_libraries(ringlet_import PUBLIC ringlet::groom ringlet::geometry PRIVATE fmt::fmt)
