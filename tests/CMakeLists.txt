find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)

add_library(test_support INTERFACE)
target_include_directories(test_support INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_support INTERFACE GTest::gmock GTest::gtest_main nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(test_support INTERFACE RINGLET_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# ringlet_test(FOLDER LABEL LIBRARY...): one program, FOLDER_tests, from every source in tests/FOLDER.
function(ringlet_test folder label)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_support ${ARGN})
  ringlet_compile_options(${folder}_tests)
  if(NOT RINGLET_SANITIZE)
    target_compile_options(${folder}_tests PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)  # compiles in half the time
  endif()
  add_test(NAME ${folder} COMMAND ${folder}_tests --gtest_brief=1)
  set_tests_properties(${folder} PROPERTIES LABELS ${label})
endfunction()

ringlet_test(curve cpu ringlet::curve)
ringlet_test(geometry cpu ringlet::geometry)
ringlet_test(groom cpu ringlet::groom)
ringlet_test(import cpu ringlet::import)
ringlet_test(motion cpu ringlet::scene)
ringlet_test(scene cpu ringlet::scene)
ringlet_test(io cpu ringlet::io OpenEXR::OpenEXR)
ringlet_test(app cpu ringlet::app)
ringlet_test(viewer cpu ringlet::viewer)

add_test(NAME check_rooms COMMAND ${RINGLET_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/scripts/check_rooms_test.py)
set_tests_properties(check_rooms PROPERTIES LABELS cpu)

# Every build replays the fuzzer's seeds and findings; scripts/fuzz builds the fuzzer itself.
ringlet_test(fuzz cpu ringlet::io)
if(RINGLET_FUZZ)
  add_executable(fuzzer fuzz/fuzzer.cpp fuzz/seeds.cpp fuzz/targets.cpp)
  target_link_libraries(fuzzer PRIVATE test_support ringlet::io)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
  ringlet_compile_options(fuzzer)
endif()

# shaders/curve needs nothing else of Ringlet's: the example in docs/curve-library.md compiles with every type.
find_program(GLSLANG_VALIDATOR glslangValidator)
if(GLSLANG_VALIDATOR)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS curve/standalone.comp)
  file(READ curve/standalone.comp example)
  file(GLOB types CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/curve/types/*.glsl)
  foreach(path IN LISTS types)
    cmake_path(GET path STEM name)
    string(REPLACE hybrid ${name} text "${example}")
    file(CONFIGURE OUTPUT standalone/${name}.comp CONTENT "${text}" @ONLY)
    add_test(NAME curve_glsl_${name} COMMAND ${GLSLANG_VALIDATOR} -V -I${PROJECT_SOURCE_DIR}/shaders/curve
                                             standalone/${name}.comp -o standalone/${name}.spv)
    set_tests_properties(curve_glsl_${name} PROPERTIES LABELS cpu)
  endforeach()
endif()

# The real program: from a shell, and under Xvfb.
if(TARGET ringlet AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  ringlet_test(cli gl ringlet::io)
  ringlet_test(window window ringlet::viewer)
  set_tests_properties(window PROPERTIES RUN_SERIAL ON)  # it waits for frames
  add_library(faulty_driver MODULE tools/faulty_driver.cpp)
  target_link_libraries(faulty_driver PRIVATE ringlet_glad ${CMAKE_DL_LIBS})
  ringlet_compile_options(faulty_driver)
  foreach(tests cli_tests window_tests)
    add_dependencies(${tests} ringlet faulty_driver)
    target_compile_definitions(${tests} PRIVATE RINGLET_PROGRAM="$<TARGET_FILE:ringlet>"
                               RINGLET_FAULTY_DRIVER="$<TARGET_FILE:faulty_driver>")
  endforeach()
endif()

add_executable(write_shaders tools/write_shaders.cpp)
target_link_libraries(write_shaders PRIVATE ringlet::render fmt::fmt)
ringlet_compile_options(write_shaders)

ringlet_test(api gl ringlet::ringlet ringlet::gl OpenGL::EGL)
include(api/guide.cmake)
ringlet_test(render gl ringlet::app)
set_tests_properties(render PROPERTIES ENVIRONMENT RINGLET_GL_DEBUG=1)

# Again on a second driver: OpenGL over Vulkan, in software. The two longest tests tell nothing about a driver.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_test(NAME render_on_zink COMMAND render_tests --gtest_brief=1 --gtest_filter=Gpu.*-*Leak*:*rowd*)
  set(zink MESA_LOADER_DRIVER_OVERRIDE=zink GALLIUM_DRIVER=zink LIBGL_ALWAYS_SOFTWARE=1 XDG_RUNTIME_DIR=${PROJECT_BINARY_DIR})
  # In software alone, zink compiles the values of uniforms into shaders, and Mesa 25.0's then draws wrongly. It crashes
  # on shaders that were cached with the other choice, so the tests have a cache of their own.
  list(APPEND zink ZINK_INLINE_UNIFORMS=false MESA_SHADER_CACHE_DIR=${CMAKE_CURRENT_BINARY_DIR}/zink-cache)
  set_tests_properties(render_on_zink PROPERTIES LABELS gl ENVIRONMENT "RINGLET_GL_DEBUG=1;${zink}")
endif()
