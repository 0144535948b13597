# Copies the curve library's public headers and GLSL to ${public_headers}/ringlet. Inside Ringlet, includes start at
# src/; in the copies they start with ringlet/, so that they cannot meet a user's own curve/ or shaders/.

set(public_headers ${PROJECT_BINARY_DIR}/include)

foreach(name bezier curve motion sample spline type)
  set(header ${PROJECT_SOURCE_DIR}/src/curve/${name}.hpp)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  file(READ ${header} text)
  string(REPLACE "#include \"" "#include \"ringlet/" text "${text}")
  file(CONFIGURE OUTPUT ${public_headers}/ringlet/curve/${name}.hpp CONTENT "@text@" @ONLY)
endforeach()

file(GLOB_RECURSE glsl CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/curve/*.glsl)
foreach(path IN LISTS glsl)
  configure_file(${PROJECT_SOURCE_DIR}/${path} ${public_headers}/ringlet/${path} COPYONLY)
endforeach()

# A project that embeds Ringlet sees just what it would see of an installed one.
if(NOT PROJECT_IS_TOP_LEVEL)
  set_property(TARGET ringlet_curve PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${public_headers})
  set(ringlet_GLSL_DIR ${public_headers}/ringlet/shaders/curve CACHE INTERNAL "The folder of the curves' GLSL")
endif()
