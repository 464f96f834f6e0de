# Defines planarc::gmp, for GMP, its C++ classes and MPFR, if all are found. Installed with the package.
find_path(PLANARC_GMP_INCLUDE_DIR gmpxx.h)
find_path(PLANARC_MPFR_INCLUDE_DIR mpfr.h)
find_library(PLANARC_GMP_LIBRARY gmp)
find_library(PLANARC_GMPXX_LIBRARY gmpxx)
find_library(PLANARC_MPFR_LIBRARY mpfr)

if(NOT TARGET planarc::gmp AND PLANARC_GMP_INCLUDE_DIR AND PLANARC_MPFR_INCLUDE_DIR AND PLANARC_GMP_LIBRARY
   AND PLANARC_GMPXX_LIBRARY AND PLANARC_MPFR_LIBRARY)
  add_library(planarc::gmp INTERFACE IMPORTED)
  target_include_directories(planarc::gmp INTERFACE ${PLANARC_GMP_INCLUDE_DIR} ${PLANARC_MPFR_INCLUDE_DIR})
  target_link_libraries(planarc::gmp INTERFACE ${PLANARC_MPFR_LIBRARY} ${PLANARC_GMPXX_LIBRARY} ${PLANARC_GMP_LIBRARY})
endif()
