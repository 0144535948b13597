ringlet_library(app)
target_link_libraries(ringlet_app PUBLIC ringlet::render ringlet::io
                      PRIVATE ringlet::assets fmt::fmt tomlplusplus::tomlplusplus)
set_source_files_properties(animation.cpp scene_file/scene_file.cpp scene_file/scene_writer.cpp
                            PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
