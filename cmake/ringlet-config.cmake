# find_package(ringlet [COMPONENTS curve ringlet]). With no components, it gives all that are installed.
#   ringlet::curve    splines on the CPU; needs GLM
#   ringlet::ringlet  loads and draws hair; needs GLM for any header but hair.hpp
# ringlet_GLSL_DIR is the folder of the curves' GLSL.

set(_ringlet_components ${ringlet_FIND_COMPONENTS})
if(NOT _ringlet_components)
  set(_ringlet_components curve ringlet)
endif()

foreach(_ringlet_component IN LISTS _ringlet_components)
  if(_ringlet_component STREQUAL "curve" AND NOT TARGET glm::glm)
    include(CMakeFindDependencyMacro)
    find_dependency(glm)
  endif()
  include("${CMAKE_CURRENT_LIST_DIR}/${_ringlet_component}-targets.cmake" OPTIONAL)
  if(TARGET ringlet::${_ringlet_component})
    set(ringlet_${_ringlet_component}_FOUND TRUE)
  elseif(ringlet_FIND_REQUIRED_${_ringlet_component})
    set(ringlet_FOUND FALSE)
    set(ringlet_NOT_FOUND_MESSAGE "This installation of Ringlet has no component '${_ringlet_component}'.")
  endif()
endforeach()

if(TARGET ringlet::ringlet)
  if(NOT TARGET glm::glm)
    find_package(glm QUIET)
  endif()
  if(TARGET glm::glm)
    set_property(TARGET ringlet::ringlet APPEND PROPERTY INTERFACE_LINK_LIBRARIES glm::glm)
  endif()
endif()

if(TARGET ringlet::curve)
  get_target_property(ringlet_GLSL_DIR ringlet::curve INTERFACE_INCLUDE_DIRECTORIES)
  string(APPEND ringlet_GLSL_DIR /ringlet/shaders/curve)
endif()
unset(_ringlet_components)
