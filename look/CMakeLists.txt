find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

add_executable(fit_scattering fit.cpp recording.cpp)
target_link_libraries(fit_scattering PRIVATE ringlet::app Eigen3::Eigen fmt::fmt nlohmann_json::nlohmann_json Threads::Threads)
target_compile_options(fit_scattering PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-ffast-math>)
ringlet_compile_options(fit_scattering)
