ringlet_library(cli)
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(ringlet_cli PUBLIC ringlet::viewer PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(ringlet_cli PRIVATE RINGLET_VERSION="${PROJECT_VERSION}"
                           RINGLET_SYSTEM="${CMAKE_SYSTEM_NAME} ${CMAKE_SYSTEM_PROCESSOR}")
# Nothing here is hot, and optimising the libraries that it includes would double the time to compile it.
target_compile_options(ringlet_cli PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)

add_executable(ringlet main.cpp $<$<PLATFORM_ID:Windows>:ringlet.rc>)
target_link_libraries(ringlet PRIVATE ringlet::cli)
set_target_properties(ringlet PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
ringlet_compile_options(ringlet)
