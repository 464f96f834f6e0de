add_executable(planarc_command main.cpp arguments.cpp backends.cpp inputs.cpp process.cpp)
set_target_properties(planarc_command PROPERTIES OUTPUT_NAME planarc RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} EXPORT_NAME command)
target_link_libraries(planarc_command PRIVATE planarc::precompiled CLI11::CLI11)

# Each shared library adds to the start of every run, and few runs read SVG. A static C++ library would gain nothing,
# since oneTBB loads the shared one.
if(TARGET pugixml::static)
  include(CheckCXXSourceCompiles)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_LIBRARIES pugixml::static)
  check_cxx_source_compiles("#include <pugixml.hpp>\nint main() { return pugi::xml_document().empty(); }" PLANARC_STATIC_PUGIXML)
endif()
if(TARGET pugixml::static AND PLANARC_STATIC_PUGIXML)
  target_link_libraries(planarc_command PRIVATE pugixml::static)
  if(PLANARC_INSTALL) # its license asks for the notice in every copy
    install(FILES /usr/share/doc/libpugixml-dev/copyright TYPE DOC RENAME LICENSE.pugixml OPTIONAL)
  endif()
else()
  target_link_libraries(planarc_command PRIVATE pugixml::pugixml)
endif()
if(MINGW)
  target_link_options(planarc_command PRIVATE LINKER:--stack,8388608) # as much as other systems give
endif()
if(TARGET planarc_flint)
  add_library(planarc_flint_module MODULE flint_module.cpp)
  target_link_libraries(planarc_flint_module PRIVATE planarc planarc_flint)
  set_target_properties(planarc_flint_module PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  file(RELATIVE_PATH module_folder ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/planarc)
  target_compile_definitions(planarc_command PRIVATE PLANARC_FLINT_MODULE="$<TARGET_FILE_NAME:planarc_flint_module>"
                                                     PLANARC_MODULE_FOLDER="${module_folder}")
  target_link_libraries(planarc_command PRIVATE ${CMAKE_DL_LIBS})
endif()
if(TARGET planarc::cuda)
  target_link_libraries(planarc_command PRIVATE planarc::cuda)
  target_compile_definitions(planarc_command PRIVATE PLANARC_WITH_CUDA)
endif()

add_custom_target(command_and_modules DEPENDS planarc_command $<TARGET_NAME_IF_EXISTS:planarc_flint_module>)
