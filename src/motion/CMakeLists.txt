ringlet_library(motion)
target_link_libraries(ringlet_motion PUBLIC ringlet::groom)
