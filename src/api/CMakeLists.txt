# ringlet::ringlet, behind include/ringlet/hair.hpp. It is shared and hides the libraries inside it, so its users need
# none of their packages, and its glad cannot clash with theirs.
add_library(ringlet_ringlet SHARED hair.cpp)
add_library(ringlet::ringlet ALIAS ringlet_ringlet)
set_target_properties(ringlet_ringlet PROPERTIES EXPORT_NAME ringlet OUTPUT_NAME ringlet VERSION ${PROJECT_VERSION}
                      SOVERSION ${PROJECT_VERSION_MAJOR} VISIBILITY_INLINES_HIDDEN ON WINDOWS_EXPORT_ALL_SYMBOLS ON)
target_include_directories(ringlet_ringlet PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_link_libraries(ringlet_ringlet PRIVATE ringlet::render fmt::fmt)
target_link_options(ringlet_ringlet PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs=ALL>)
ringlet_compile_options(ringlet_ringlet)
