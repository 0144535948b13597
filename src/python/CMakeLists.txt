# ringlet._core, the compiled part of the Python package. In the build folder, python/ holds the whole package.
find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
ringlet_need(Python_FOUND python3-dev)
ringlet_report_missing()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
find_package(nanobind CONFIG REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
nanobind_add_module(ringlet_python NB_SUPPRESS_WARNINGS ${sources})
target_link_libraries(ringlet_python PRIVATE ringlet::cli fmt::fmt)
target_compile_definitions(ringlet_python PRIVATE RINGLET_VERSION="${PROJECT_VERSION}")
target_link_options(ringlet_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs=ALL>)
ringlet_compile_options(ringlet_python)
set_target_properties(nanobind-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)  # it is not ours to lint

set(folder ${PROJECT_BINARY_DIR}/python/ringlet)
set_target_properties(ringlet_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${folder})
file(GLOB modules CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/ringlet ringlet/*.py)
foreach(module IN LISTS modules)
  configure_file(ringlet/${module} ${folder}/${module} COPYONLY)
endforeach()
install(TARGETS ringlet_python DESTINATION ringlet COMPONENT python EXCLUDE_FROM_ALL)
