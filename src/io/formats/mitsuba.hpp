#pragma once

#include "io/formats/formats.hpp"
#include "io/formats/strand_file.hpp"

// The text of Mitsuba 3's linearcurve and bsplinecurve: "X Y Z RADIUS" on each line, and an empty line between curves.
namespace ringlet::io {

bool looksLikeMitsuba(std::string_view start);
StrandFile parseMitsuba(Source& source);
Encoded writeMitsuba(const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io
