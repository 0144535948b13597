ringlet_library(io bcc.cpp binary.cpp counted.cpp export.cpp file.cpp file_finder.cpp formats.cpp hair.cpp
                loose_points.cpp mtl.cpp numpy.cpp nurbs.cpp obj.cpp obj_layers.cpp obj_lines.cpp obj_materials.cpp
                obj_parse.cpp obj_text.cpp padding.cpp picture.cpp ply.cpp ply_parse.cpp png.cpp points.cpp read.cpp
                source.cpp strand_parts.cpp svg.cpp system.cpp text.cpp text_writers.cpp textures.cpp tfx.cpp words.cpp
                write.cpp)
target_link_libraries(ringlet_io PUBLIC ringlet::import
                      PRIVATE fmt::fmt FastFloat::fast_float PkgConfig::libzip PkgConfig::stb PNG::PNG
                              tinyobjloader::tinyobjloader)
