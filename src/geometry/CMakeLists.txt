ringlet_library(geometry)
target_link_libraries(ringlet_geometry PUBLIC glm::glm PRIVATE fmt::fmt Eigen3::Eigen nanoflann::nanoflann meshoptimizer::meshoptimizer)
set_source_files_properties(fits.cpp fields/diffusion.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)  # Eigen is slow to compile
ringlet_optimise_when_sanitized(geometry)
