ringlet_library(groom strands.cpp)
target_link_libraries(ringlet_groom PUBLIC glm::glm PRIVATE fmt::fmt)
