#include <planarc/planarc.hpp>

std::size_t count_faces(const char* curves) { return planarc::Arrangement(planarc::parse_all(curves)).faces().size(); }
