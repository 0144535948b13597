ringlet_library(scene
  build.cpp crowd.cpp figure.cpp framing.cpp guess.cpp presets.cpp resample.cpp scene.cpp
  setting_table.cpp setting_values.cpp settings.cpp sources.cpp text.cpp)
target_link_libraries(ringlet_scene PUBLIC ringlet::groom ringlet::curve PRIVATE ringlet::io ringlet::assets fmt::fmt)
