ringlet_library(groom coarsening.cpp corner_colours.cpp fill.cpp groom.cpp grower.cpp grown_shape.cpp hair_mesh.cpp
                packed.cpp pose.cpp spine.cpp stored_shape.cpp strands.cpp strays.cpp style.cpp)
target_link_libraries(ringlet_groom PUBLIC ringlet::curve ringlet::geometry glm::glm PRIVATE fmt::fmt)
