# The same library with its heavy parts compiled once. A subproject builds it only if something links it.
add_library(planarc_precompiled STATIC)
foreach(layer core polynomial modular backend roots solve curve system path arrangement shape read draw)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/include
       ${PROJECT_SOURCE_DIR}/include/planarc/${layer}/*.hpp)
  list(FILTER headers EXCLUDE REGEX "flint|cuda|device|boost|conformance|/svg_file|/threads_impl") # opt-in, or see below
  list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
  string(CONCAT unit "#define PLANARC_BUILDING_${layer} ~,\n" ${headers})
  file(CONFIGURE OUTPUT precompiled/${layer}.cpp CONTENT "${unit}")
  target_sources(planarc_precompiled PRIVATE ${PROJECT_BINARY_DIR}/precompiled/${layer}.cpp)
endforeach()
# A unit of its own, which the linker leaves out of a program that defines these functions itself.
file(CONFIGURE OUTPUT precompiled/threads.cpp CONTENT "#include \"planarc/core/detail/threads_impl.hpp\"\n")
target_sources(planarc_precompiled PRIVATE ${PROJECT_BINARY_DIR}/precompiled/threads.cpp)
add_library(planarc::precompiled ALIAS planarc_precompiled)
target_link_libraries(planarc_precompiled PUBLIC planarc)
target_compile_definitions(planarc_precompiled PUBLIC PLANARC_PRECOMPILED)
set_target_properties(planarc_precompiled PROPERTIES EXPORT_NAME precompiled POSITION_INDEPENDENT_CODE ON
                                                     VISIBILITY_INLINES_HIDDEN ON)
if(NOT PLANARC_INSTALL)
  set_target_properties(planarc_precompiled PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
