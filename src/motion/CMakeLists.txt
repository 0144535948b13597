ringlet_library(motion collider.cpp simulation.cpp)
target_link_libraries(ringlet_motion PUBLIC ringlet::groom)
