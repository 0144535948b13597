ringlet_library(render)
target_link_libraries(ringlet_render PUBLIC ringlet::gl ringlet::scene PRIVATE fmt::fmt meshoptimizer::meshoptimizer)
