ringlet_library(render batch.cpp benchmark.cpp cull_pass.cpp detail.cpp frame.cpp head_pass.cpp lines_pass.cpp
                fibre.cpp subjects.cpp head_maps.cpp head_mesh.cpp looks.cpp
                shadow_pass.cpp renderer.cpp sample.cpp shade_pass.cpp stage.cpp strand_pass.cpp targets.cpp variants.cpp
                export.cpp)
target_link_libraries(ringlet_render PUBLIC ringlet::gl ringlet::scene PRIVATE ringlet::io fmt::fmt meshoptimizer::meshoptimizer)
