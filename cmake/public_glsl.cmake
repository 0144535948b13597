# Copies the curves' GLSL to ${public_glsl}/ringlet/shaders/curve, where it cannot meet a user's own shaders/.

set(public_glsl ${PROJECT_BINARY_DIR}/include)

file(GLOB_RECURSE glsl CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/shaders/curve/*.glsl)
foreach(path IN LISTS glsl)
  configure_file(${PROJECT_SOURCE_DIR}/${path} ${public_glsl}/ringlet/${path} COPYONLY)
endforeach()
target_include_directories(ringlet_curve PUBLIC $<BUILD_INTERFACE:${public_glsl}>)

# A project that embeds Ringlet sees just what it would see of an installed one.
if(NOT PROJECT_IS_TOP_LEVEL)
  set_property(TARGET ringlet_curve PROPERTY INTERFACE_INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/include ${public_glsl})
  set(ringlet_GLSL_DIR ${public_glsl}/ringlet/shaders/curve CACHE INTERNAL "The folder of the curves' GLSL")
endif()
