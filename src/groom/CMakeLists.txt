ringlet_library(groom)
target_link_libraries(ringlet_groom PUBLIC ringlet::curve ringlet::geometry glm::glm PRIVATE fmt::fmt)
