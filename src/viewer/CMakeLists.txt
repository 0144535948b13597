ringlet_library(viewer
  canvas.cpp comparison.cpp document.cpp events.cpp gui.cpp imgui_versions.cpp lab.cpp orbit.cpp pacer.cpp theme.cpp timings.cpp
  viewer.cpp window.cpp
  editor.cpp overlay.cpp part_editor.cpp panels/parts_panel.cpp projection.cpp panels/picture_tools.cpp panels/tools_panel.cpp
  panels/drawing_panel.cpp panels/error_panel.cpp panels/lab_panel.cpp panels/setting_row.cpp
  panels/settings_panel.cpp panels/shortcuts_panel.cpp panels/timings_panel.cpp panels/viewport_panel.cpp
  panels/widgets.cpp
  glide.cpp loader.cpp outputs.cpp playback.cpp session.cpp watcher.cpp
  panels/browser.cpp panels/file_panel.cpp panels/playback_panel.cpp)
find_package(Threads REQUIRED)
target_link_libraries(ringlet_viewer PUBLIC ringlet::scene ringlet::gl ringlet::render
                                     PRIVATE ringlet::io Threads::Threads glfw PkgConfig::imgui fmt::fmt ${CMAKE_DL_LIBS})
target_compile_definitions(ringlet_viewer PRIVATE GLFW_INCLUDE_NONE)  # glad declares OpenGL
