ringlet_library(groom)
find_package(Threads REQUIRED)
target_link_libraries(ringlet_groom PUBLIC ringlet::curve ringlet::geometry glm::glm PRIVATE fmt::fmt Threads::Threads)
