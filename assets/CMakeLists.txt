# ringlet::assets: the OBJ files that make_assets.py writes, the skies of skies.py and the pictures that `ringlet check`
# compares with, embedded at build time.

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS hairstyles.py props.py)
execute_process(
  COMMAND ${RINGLET_PYTHON} -B -c "from make_assets import *; print(*SOLIDS, *HAIRSTYLES, sep=';', end='')"
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  OUTPUT_VARIABLE names
  COMMAND_ERROR_IS_FATAL ANY)
list(TRANSFORM names REPLACE ".+" "${CMAKE_CURRENT_BINARY_DIR}/\\0.obj" OUTPUT_VARIABLE models)

file(GLOB scripts CONFIGURE_DEPENDS *.py)
list(FILTER scripts EXCLUDE REGEX skies.py)
add_custom_command(
  OUTPUT ${models}
  COMMAND ${RINGLET_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/make_assets.py ${CMAKE_CURRENT_BINARY_DIR}
  DEPENDS ${scripts}
  COMMENT "Modelling the solids and the hairstyles"
  VERBATIM)

set(skies day.hdr dusk.hdr softboxes.hdr)
add_custom_command(
  OUTPUT ${skies}
  COMMAND ${RINGLET_PYTHON} ${CMAKE_CURRENT_SOURCE_DIR}/skies.py ${CMAKE_CURRENT_BINARY_DIR}
  DEPENDS skies.py
  COMMENT "Painting the skies"
  VERBATIM)

set(pictures real-time.png refined.png lines.png)
foreach(picture IN LISTS pictures)
  configure_file(check/${picture} ${picture} COPYONLY)
endforeach()

ringlet_library(assets)
ringlet_embed(ringlet_assets embeddedAssets ${CMAKE_CURRENT_BINARY_DIR} ${models} ${skies} ${pictures})
