# ringlet_embed(TARGET FUNCTION ROOT FILE...) adds a source to TARGET that defines
#   std::span<const std::pair<std::string_view, std::string_view>> ringlet::FUNCTION()
# with each text file's path from ROOT, and its contents. The same file, run as a script, writes that source.

if(CMAKE_SCRIPT_MODE_FILE)
  set(source "#include <span>\n#include <string_view>\n#include <utility>\n\nnamespace ringlet {\n")
  string(APPEND source "std::span<const std::pair<std::string_view, std::string_view>> ${FUNCTION}() {\n")
  string(APPEND source "using namespace std::string_view_literals;\n")
  string(APPEND source "static const std::pair<std::string_view, std::string_view> files[] = {\n")
  string(REPLACE "|" ";" FILES "${FILES}")
  foreach(path IN LISTS FILES)
    file(READ ${path} contents)
    file(RELATIVE_PATH name ${ROOT} ${path})
    string(APPEND source "{\"${name}\", R\"embedded(${contents})embedded\"sv},\n")
  endforeach()
  file(WRITE ${OUTPUT} "${source}};\nreturn files;\n}\n}\n")
  return()
endif()

function(ringlet_embed target function root)
  set(output ${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp)
  set(paths "")
  foreach(path IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH path BASE_DIRECTORY ${root})
    list(APPEND paths ${path})
  endforeach()
  string(REPLACE ";" "|" joined "${paths}")
  add_custom_command(
    OUTPUT ${output} DEPENDS ${paths} ${CMAKE_CURRENT_FUNCTION_LIST_FILE} VERBATIM
    COMMAND ${CMAKE_COMMAND} -DFUNCTION=${function} -DROOT=${root} -DFILES=${joined} -DOUTPUT=${output}
            -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES COMPILE_OPTIONS $<$<CXX_COMPILER_ID:GNU,Clang>:-Wno-overlength-strings>)
endfunction()
