# Loading shared libraries takes longer than analyzing a small curve. So on Linux the command carries those that it can,
# and loads oneTBB, which has no static form, on demand. libgcc stays shared: modules throw, and there must be one unwinder.
option(PLANARC_QUICK_START "Link the command's libraries statically where that works" ON)
if(NOT PLANARC_QUICK_START OR NOT CMAKE_SYSTEM_NAME STREQUAL Linux OR CMAKE_CROSSCOMPILING)
  return()
endif()
target_link_options(planarc_command PRIVATE LINKER:--as-needed)

# carry(NAME SOURCE LIBRARY...): links the libraries, if the source builds with them.
function(carry name source)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_INCLUDES ${PLANARC_GMP_INCLUDE_DIR} ${PLANARC_MPFR_INCLUDE_DIR})
  set(CMAKE_REQUIRED_LIBRARIES ${ARGN})
  check_cxx_source_compiles("${source}" PLANARC_STATIC_${name})
  if(PLANARC_STATIC_${name})
    target_link_libraries(planarc_command PRIVATE ${ARGN})
  endif()
endfunction()

# Their licenses go with every copy. These are Debian's places; elsewhere the packager adds them.
function(add_notice name file)
  if(PLANARC_INSTALL)
    install(FILES /usr/share/${file} TYPE DOC RENAME LICENSE.${name} OPTIONAL)
  endif()
endfunction()

if(TARGET pugixml::static)
  carry(PUGIXML "#include <pugixml.hpp>\nint main() { return pugi::xml_document().empty(); }" pugixml::static)
  if(PLANARC_STATIC_PUGIXML)
    add_notice(pugixml doc/libpugixml-dev/copyright)
  endif()
endif()

set(archives ${PLANARC_MPFR_LIBRARY} ${PLANARC_GMPXX_LIBRARY} ${PLANARC_GMP_LIBRARY})
list(TRANSFORM archives REPLACE "\\.so$" ".a")
carry(GMP "#include <gmpxx.h>\n#include <mpfr.h>\nint main() { mpz_class a = 2; return mpfr_get_emin() + sgn(a * a); }" ${archives})
if(PLANARC_STATIC_GMP)
  add_notice(gmp doc/libgmp-dev/copyright)
  add_notice(mpfr doc/libmpfr-dev/copyright)
  add_notice(LGPL-3 common-licenses/LGPL-3)
  add_notice(GPL-3 common-licenses/GPL-3)
endif()

carry(RUNTIME "#include <iostream>\nint main() { std::cout << __GLIBCXX__; }" -static-libstdc++)
if(PLANARC_STATIC_RUNTIME AND planarc_uses_tbb)
  add_module(threads)
  target_sources(planarc_command PRIVATE threads_on_demand.cpp)
  add_dependencies(planarc_command planarc_threads_module)
endif()
