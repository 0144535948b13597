find_package(benchmark REQUIRED)

add_executable(curve_benchmark curves.cpp)
target_link_libraries(curve_benchmark PRIVATE ringlet::render benchmark::benchmark)
ringlet_compile_options(curve_benchmark)
