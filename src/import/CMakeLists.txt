ringlet_library(import)
find_package(Threads REQUIRED)
target_link_libraries(ringlet_import PUBLIC ringlet::groom ringlet::geometry PRIVATE fmt::fmt Threads::Threads)
ringlet_optimise_when_sanitized(import)
