find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(ringlet
  arguments.cpp bench.cpp bench_report.cpp console.cpp convert.cpp info.cpp main.cpp plot.cpp prepare.cpp
  render.cpp view.cpp)
target_link_libraries(ringlet PRIVATE ringlet::viewer ringlet::render ringlet::gl ringlet::scene ringlet::io
                                      CLI11::CLI11 nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(ringlet PRIVATE RINGLET_VERSION="${PROJECT_VERSION}")
set_target_properties(ringlet PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
ringlet_compile_options(ringlet)

# Nothing in these is hot, and optimising the libraries that they include would double the time to compile them.
set_source_files_properties(arguments.cpp bench_report.cpp info.cpp PROPERTIES
                            COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
