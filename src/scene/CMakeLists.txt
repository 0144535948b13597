ringlet_library(scene)
target_link_libraries(ringlet_scene PUBLIC ringlet::motion PRIVATE fmt::fmt)
