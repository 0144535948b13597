cmake_minimum_required(VERSION 3.22)
project(curve_example LANGUAGES CXX)

set(RINGLET_GIT "" CACHE STRING "A git URL to fetch Ringlet from, in place of an installed one")
set(RINGLET_GIT_TAG main CACHE STRING "The branch, tag or commit to fetch")

if(RINGLET_GIT)
  include(FetchContent)
  set(RINGLET_CURVE_ONLY ON)
  FetchContent_Declare(ringlet GIT_REPOSITORY ${RINGLET_GIT} GIT_TAG ${RINGLET_GIT_TAG})
  FetchContent_MakeAvailable(ringlet)
else()
  find_package(ringlet 0.1 REQUIRED COMPONENTS curve)
endif()

add_executable(curve_example main.cpp)
target_link_libraries(curve_example PRIVATE ringlet::curve)
