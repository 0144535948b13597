# ringlet::ringlet, behind include/ringlet. It exports only what is marked RINGLET_API, and the curves. So its users need
# none of the packages inside it, and its glad cannot clash with theirs.
add_library(ringlet_ringlet SHARED)
add_library(ringlet::ringlet ALIAS ringlet_ringlet)
foreach(folder IN ITEMS curve LISTS ringlet_folders)
  target_sources(ringlet_ringlet PRIVATE $<TARGET_OBJECTS:ringlet_${folder}>)
endforeach()
set_target_properties(ringlet_ringlet PROPERTIES EXPORT_NAME ringlet OUTPUT_NAME ringlet VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR} WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_compile_features(ringlet_ringlet PUBLIC cxx_std_20)
target_include_directories(ringlet_ringlet PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
# An installed Ringlet adds GLM only where it is found, since hair.hpp does without. See ringlet-config.cmake.
target_link_libraries(ringlet_ringlet PUBLIC $<BUILD_INTERFACE:glm::glm> PRIVATE ringlet::app)
target_link_options(ringlet_ringlet PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs=ALL>
                    $<$<BOOL:${MINGW}>:LINKER:--export-all-symbols,--exclude-libs=ALL>)
