# What `cmake --install` and `cpack` give. No installed file holds an absolute path, so the whole can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package ${CMAKE_INSTALL_LIBDIR}/cmake/ringlet)

# Each component has its own file of targets, so that asking for one does not need what the other does.
function(ringlet_install_component name)
  install(TARGETS ringlet_${name} EXPORT ${name}-targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ${name}-targets NAMESPACE ringlet:: DESTINATION ${package})
endfunction()

write_basic_package_version_file(ringlet-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/ringlet-config.cmake ${PROJECT_BINARY_DIR}/ringlet-config-version.cmake DESTINATION ${package})
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} RENAME copyright)

ringlet_install_component(curve)
install(DIRECTORY include/ringlet/curve DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/ringlet)
install(DIRECTORY ${public_glsl}/ringlet TYPE INCLUDE)
if(RINGLET_CURVE_ONLY)
  return()
endif()

ringlet_install_component(ringlet)
install(DIRECTORY include/ringlet TYPE INCLUDE)
install(TARGETS ringlet)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
add_dependencies(ringlet ringlet_ringlet)  # so that what scripts/run has built can be installed

# The Blender add-on, as build/ringlet-blender.zip.
file(GLOB add_on CONFIGURE_DEPENDS src/blender/*.py src/blender/*.toml)
add_custom_command(
  OUTPUT ${PROJECT_BINARY_DIR}/ringlet-blender.zip DEPENDS ${add_on} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/src/blender
  COMMAND ${CMAKE_COMMAND} -E tar cf ${PROJECT_BINARY_DIR}/ringlet-blender.zip --format=zip ${add_on} VERBATIM)
add_custom_target(blender_add_on DEPENDS ${PROJECT_BINARY_DIR}/ringlet-blender.zip)
add_dependencies(ringlet blender_add_on)
install(FILES ${PROJECT_BINARY_DIR}/ringlet-blender.zip DESTINATION ${CMAKE_INSTALL_DATADIR}/ringlet)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Ringlet authors")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Views, renders, times and converts hair meshes and strands with OpenGL 4.5.
Holds the program, its two C++ libraries and their CMake package.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What shlibdeps cannot see: the drivers and the GLX library, which are opened at run time, and the viewer's font.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl-mesa0, libglx-mesa0, libgl1, libgl1-mesa-dri, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS libglm-dev)
include(CPack)
