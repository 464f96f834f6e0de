# The package is assembled in <build>/python/planarc. For a wheel, scikit-build-core installs it.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir OUTPUT_VARIABLE nanobind_ROOT
                OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)
find_package(pugixml 1.11 CONFIG REQUIRED)

set(CMAKE_CXX_STANDARD 20) # for nanobind's own sources too
set(package ${CMAKE_CURRENT_BINARY_DIR}/planarc)
nanobind_add_module(planarc_python NOMINSIZE NB_SUPPRESS_WARNINGS NB_DOMAIN planarc src/module.cpp src/call.cpp
                    src/algebra.cpp src/curves.cpp src/paths.cpp src/arrangements.cpp src/shapes.cpp src/text.cpp)
target_link_libraries(planarc_python PRIVATE planarc::precompiled pugixml::pugixml)
target_link_options(planarc_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)
# Reading the headers takes most of the time, so the files are one unit.
set_target_properties(planarc_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>
                                                UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)

add_custom_target(planarc_python_package ALL
                  COMMAND ${CMAKE_COMMAND} -E copy_directory ${CMAKE_CURRENT_SOURCE_DIR}/planarc ${package})
add_dependencies(planarc_python_package planarc_python)

add_executable(call_cost EXCLUDE_FROM_ALL cost/call_cost.cpp)
target_link_libraries(call_cost PRIVATE planarc::precompiled)

if(SKBUILD)
  include(wheel.cmake)
endif()
