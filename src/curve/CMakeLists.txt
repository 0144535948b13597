ringlet_library(curve)
target_link_libraries(ringlet_curve PUBLIC glm::glm)
set_target_properties(ringlet_curve PROPERTIES CXX_VISIBILITY_PRESET default)  # all of it is public

# Each file of shaders/curve/types becomes a C++ struct of the same name.
file(GLOB types CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/curve/types/*.glsl)
set(structs "")
set(rows "")
foreach(path IN LISTS types)
  cmake_path(GET path STEM name)
  string(APPEND structs "struct ${name} {\n  Real curveParameter;\n#include \"shaders/curve/types/${name}.glsl\"\n};\n")
  string(APPEND rows "    kernelOf<Real, ${name}>(\"${name}\"),\n")
endforeach()
file(CONFIGURE OUTPUT kernels.inc CONTENT "${structs}\nconstexpr Kernel<Real> kKernels[] = {\n${rows}};\n" @ONLY)
target_include_directories(ringlet_curve PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
