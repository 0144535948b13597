ringlet_library(io bcc.cpp binary.cpp file.cpp formats.cpp hair.cpp obj.cpp obj_parse.cpp obj_text.cpp png.cpp points.cpp read.cpp
                source.cpp svg.cpp text.cpp tfx.cpp words.cpp write.cpp)
target_link_libraries(ringlet_io PUBLIC ringlet::groom
                      PRIVATE fmt::fmt FastFloat::fast_float PNG::PNG tinyobjloader::tinyobjloader)
