find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(ringlet
  arguments.cpp bench.cpp bench_chart.cpp bench_report.cpp console.cpp convert.cpp frames.cpp info.cpp main.cpp plot.cpp
  prepare.cpp render.cpp view.cpp)
target_link_libraries(ringlet PRIVATE ringlet::viewer CLI11::CLI11 nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(ringlet PRIVATE RINGLET_VERSION="${PROJECT_VERSION}")
set_target_properties(ringlet PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
ringlet_compile_options(ringlet)

# Nothing here is hot, and optimising the libraries that it includes would double the time to compile it.
target_compile_options(ringlet PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
