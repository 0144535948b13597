find_package(benchmark REQUIRED)

add_executable(curve_benchmark curves.cpp)
target_link_libraries(curve_benchmark PRIVATE ringlet::render benchmark::benchmark)
ringlet_compile_options(curve_benchmark)

add_executable(motion_benchmark motion.cpp)
target_include_directories(motion_benchmark PRIVATE ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(motion_benchmark PRIVATE ringlet::render benchmark::benchmark)
ringlet_compile_options(motion_benchmark)
