# What all of Ringlet's own targets have in common.

function(ringlet_compile_options target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(MSVC)
    target_compile_options(${target} PRIVATE /W4 /utf-8 $<$<BOOL:${RINGLET_WERROR}>:/WX>)
  else()
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
                           -fno-math-errno $<$<BOOL:${RINGLET_WERROR}>:-Werror>)
    # GCC 12 sees overlapping copies in "literal" + std::string that are not there (its bug 105329).
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
  endif()
endfunction()

# ringlet_library(NAME): the static library ringlet::NAME, from every source in and under the current folder. Includes
# start at src/, or name ringlet/ or shaders/.
function(ringlet_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main[.]cpp$")
  # A file that ends in _posix or _windows is for that system alone, whose headers' macros must reach no other file.
  set(ports ${sources})
  list(FILTER ports INCLUDE REGEX "_(posix|windows)[.]cpp$")
  set_source_files_properties(${ports} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "_posix[.]cpp$")
  else()
    list(FILTER sources EXCLUDE REGEX "_windows[.]cpp$")
  endif()
  add_library(ringlet_${name} STATIC ${sources})
  add_library(ringlet::${name} ALIAS ringlet_${name})
  set_target_properties(ringlet_${name} PROPERTIES EXPORT_NAME ${name} POSITION_INDEPENDENT_CODE ON
                        CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_include_directories(ringlet_${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                             $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  ringlet_compile_options(ringlet_${name})
endfunction()

# Sanitized builds are not optimised, but for libraries whose loops would then take minutes.
function(ringlet_optimise_when_sanitized name)
  if(RINGLET_SANITIZE)
    target_compile_options(ringlet_${name} PRIVATE -O1)
  endif()
endfunction()
