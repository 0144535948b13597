# Finding dependencies so that one error names all that are missing, by the names of their Debian packages.

# ringlet_need(VARIABLE PACKAGE...): the packages are missing unless the variable is true.
function(ringlet_need variable)
  if(NOT ${variable})
    set_property(GLOBAL APPEND PROPERTY ringlet_missing ${ARGN})
  endif()
endfunction()

# ringlet_find(PACKAGE NAME ARGUMENT...), as find_package(NAME ARGUMENT...).
macro(ringlet_find package name)
  find_package(${name} ${ARGN} QUIET)
  ringlet_need(${name}_FOUND ${package})
endmacro()

# The same through pkg-config, for the target PkgConfig::NAME.
macro(ringlet_find_module package name)
  if(PKG_CONFIG_FOUND)
    pkg_check_modules(${name} QUIET IMPORTED_TARGET GLOBAL ${name})
  endif()
  ringlet_need(${name}_FOUND ${package})
endmacro()

function(ringlet_report_missing)
  get_property(missing GLOBAL PROPERTY ringlet_missing)
  if(missing)
    list(JOIN missing " " missing)
    message(FATAL_ERROR "Ringlet needs libraries that are not installed. On Debian and Ubuntu:\n  sudo apt-get install ${missing}")
  endif()
endfunction()
