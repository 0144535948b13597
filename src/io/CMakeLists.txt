ringlet_library(io bcc.cpp binary.cpp counted.cpp export.cpp file.cpp formats.cpp hair.cpp loose_points.cpp numpy.cpp
                obj.cpp obj_layers.cpp obj_parse.cpp obj_text.cpp ply.cpp ply_parse.cpp png.cpp points.cpp read.cpp source.cpp
                svg.cpp system.cpp text.cpp text_writers.cpp tfx.cpp words.cpp write.cpp)
target_link_libraries(ringlet_io PUBLIC ringlet::import
                      PRIVATE fmt::fmt FastFloat::fast_float PkgConfig::libzip PNG::PNG tinyobjloader::tinyobjloader)
