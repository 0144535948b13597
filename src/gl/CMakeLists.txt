ringlet_library(gl)
target_link_libraries(ringlet_gl PUBLIC ringlet_glad glm::glm PRIVATE $<IF:$<PLATFORM_ID:Windows>,opengl32,OpenGL::EGL> fmt::fmt)

file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/*)
ringlet_embed(ringlet_gl embeddedShaders ${PROJECT_SOURCE_DIR}/shaders ${shaders})
