ringlet_library(io)
target_link_libraries(ringlet_io PUBLIC ringlet::import ringlet::scene
                      PRIVATE fmt::fmt FastFloat::fast_float PkgConfig::libzip PkgConfig::stb PNG::PNG OpenEXR::OpenEXR
                              tinyobjloader::tinyobjloader utfcpp::headers PkgConfig::tinygltf PkgConfig::assimp
                              nlohmann_json::nlohmann_json)
