cmake_minimum_required(VERSION 3.22)
project(engine_example LANGUAGES CXX)

set(RINGLET_GIT "" CACHE STRING "A git URL to fetch Ringlet from, in place of an installed one")
set(RINGLET_GIT_TAG main CACHE STRING "The branch, tag or commit to fetch")

if(RINGLET_GIT)
  include(FetchContent)
  FetchContent_Declare(ringlet GIT_REPOSITORY ${RINGLET_GIT} GIT_TAG ${RINGLET_GIT_TAG})
  FetchContent_MakeAvailable(ringlet)
else()
  find_package(ringlet 0.1 REQUIRED COMPONENTS ringlet)
endif()
find_package(glm REQUIRED)
find_package(glfw3 3.3 REQUIRED)
find_package(OpenGL REQUIRED COMPONENTS OpenGL)

add_executable(engine_example main.cpp)
target_link_libraries(engine_example PRIVATE ringlet::ringlet glm::glm glfw OpenGL::OpenGL)
