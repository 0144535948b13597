cmake_minimum_required(VERSION 3.22)
project(ringlet VERSION 0.1.0 DESCRIPTION "A real-time GPU hair renderer" LANGUAGES C CXX)

option(RINGLET_CURVE_ONLY "Build only ringlet::curve, which needs GLM alone" OFF)
option(RINGLET_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(RINGLET_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Parsing headers takes longer than anything else, so sources are compiled several at a time.
option(RINGLET_UNITY "Compile sources in batches" ON)
set(CMAKE_UNITY_BUILD ${RINGLET_UNITY})
set(CMAKE_UNITY_BUILD_BATCH_SIZE 10)

include(cmake/embed.cmake)
include(cmake/sanitize.cmake)
include(cmake/targets.cmake)

if(NOT TARGET glm::glm)
  find_package(glm REQUIRED)
endif()

# Each folder uses only those before it.
add_subdirectory(src/curve)
include(cmake/public_glsl.cmake)

if(NOT RINGLET_CURVE_ONLY)
  add_subdirectory(third_party)
  add_subdirectory(assets)
  set(ringlet_folders geometry groom import motion scene gl render io app)
  foreach(folder IN LISTS ringlet_folders)
    add_subdirectory(src/${folder})
  endforeach()
  include(cmake/shared_library.cmake)
endif()

# A project that embeds Ringlet gets the libraries alone.
if(NOT PROJECT_IS_TOP_LEVEL)
  return()
endif()

if(NOT RINGLET_CURVE_ONLY)
  add_subdirectory(src/viewer)
  add_subdirectory(src/cli)
  if(RINGLET_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(benchmarks)
    add_subdirectory(look)
  endif()
endif()
include(cmake/install.cmake)
