ringlet_library(geometry mend.cpp mesh.cpp mesh_distance.cpp painted_surface.cpp pair_triangles.cpp pieces.cpp surface.cpp topology.cpp)
target_link_libraries(ringlet_geometry PUBLIC glm::glm)
