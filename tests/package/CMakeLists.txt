# A user's project. It takes planarc from an installation, or from the git repository at PLANARC_URL.
cmake_minimum_required(VERSION 3.21)
project(user LANGUAGES CXX)

if(NOT PLANARC_URL)
find_package(planarc 0.1 REQUIRED) # what was written for an earlier release keeps working
find_package(planarc 0.2 REQUIRED)
else()
include(FetchContent)
FetchContent_Declare(planarc GIT_REPOSITORY ${PLANARC_URL} GIT_TAG ${PLANARC_COMMIT})
FetchContent_MakeAvailable(planarc)

get_directory_property(added DIRECTORY ${planarc_SOURCE_DIR} SUBDIRECTORIES)
get_target_property(flags planarc::planarc INTERFACE_COMPILE_OPTIONS)
if(added OR flags OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "as a subproject planarc added: ${added} ${flags} ${CMAKE_BUILD_TYPE}")
endif()
endif()

add_executable(app main.cpp second_unit.cpp)
target_link_libraries(app PRIVATE planarc::planarc) # or planarc::precompiled, for short builds

target_compile_options(app PRIVATE -Wall -Wextra -Wpedantic -Werror)
set_target_properties(app PROPERTIES NO_SYSTEM_FROM_IMPORTED ON)
