ringlet_library(scene
  animation.cpp build.cpp crowd.cpp figure.cpp framing.cpp guess.cpp parts.cpp presets.cpp resample.cpp scene.cpp scene_file.cpp scene_writer.cpp
  setting_table.cpp setting_values.cpp settings.cpp sources.cpp text.cpp)
target_link_libraries(ringlet_scene PUBLIC ringlet::groom ringlet::curve PRIVATE ringlet::motion ringlet::io ringlet::assets fmt::fmt
                      tomlplusplus::tomlplusplus)
set_source_files_properties(animation.cpp scene_file.cpp scene_writer.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
