ringlet_library(geometry
  diffusion.cpp line_field.cpp mend.cpp mesh.cpp mesh_distance.cpp painted_surface.cpp pair_triangles.cpp pieces.cpp
  point_index.cpp remesh.cpp surface.cpp surface_samples.cpp surface_walk.cpp texture.cpp topology.cpp triangle_mesh.cpp)
target_link_libraries(ringlet_geometry PUBLIC glm::glm PRIVATE Eigen3::Eigen nanoflann::nanoflann meshoptimizer::meshoptimizer)
set_source_files_properties(diffusion.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)  # Eigen is slow to compile
ringlet_optimise_when_sanitized(geometry)
