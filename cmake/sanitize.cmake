# Builds that look for faults. Each belongs in a build folder of its own, as it changes every target's flags.
option(RINGLET_SANITIZE "Stop at the first invalid use of memory or undefined behaviour" OFF)
option(RINGLET_FUZZ "Sanitize, and build tests/fuzz/fuzzer with libFuzzer; needs Clang" OFF)

if(RINGLET_SANITIZE OR RINGLET_FUZZ)
  # GCC leaves casts of NaN and huge floats out of "undefined". The assertions catch an index that is past a vector's
  # size but within its capacity.
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(RINGLET_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
