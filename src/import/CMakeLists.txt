ringlet_library(import
  chain_polylines.cpp figure.cpp glob.cpp grow_hair.cpp hair_colour.cpp hair_surface.cpp import_surface.cpp
  part_choices.cpp scalp.cpp strands_on_heads.cpp stray_edges.cpp up_axis.cpp
  flow/flow.cpp flow/line_votes.cpp flow/lock_bundles.cpp flow/lock_depth.cpp flow/place_locks.cpp flow/streamline.cpp
  flow/tie.cpp flow/uv_charts.cpp
  parts/figure_hair.cpp parts/guess_roles.cpp parts/hair_by_shape.cpp parts/hair_likeness.cpp parts/names.cpp
  solids/capped_solid.cpp solids/carry_shape.cpp solids/extrusions.cpp solids/recover_layers.cpp
  solids/recover_solids.cpp solids/root_faces.cpp solids/root_rules.cpp)
find_package(Threads REQUIRED)
target_link_libraries(ringlet_import PUBLIC ringlet::groom ringlet::geometry PRIVATE fmt::fmt Threads::Threads)
ringlet_optimise_when_sanitized(import)
