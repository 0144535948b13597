ringlet_library(viewer)
find_package(Threads REQUIRED)
target_link_libraries(ringlet_viewer PUBLIC ringlet::app
                                     PRIVATE Threads::Threads glfw PkgConfig::imgui fmt::fmt ${CMAKE_DL_LIBS})
target_compile_definitions(ringlet_viewer PRIVATE GLFW_INCLUDE_NONE)  # glad declares OpenGL
