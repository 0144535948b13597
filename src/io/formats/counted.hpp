#pragma once

#include "io/formats/formats.hpp"
#include "io/formats/strand_file.hpp"

// The formats of hair capture that are only counts and points. With no magic number, they are told by whether their
// counts add up.
namespace ringlet::io {

// MonoHair's .hair: the numbers of strands and of points, each strand's 16-bit count, then all the points.
bool addsUpAsMonoHair(Source& source);
StrandFile parseMonoHair(Source& source);

// USC-HairSalon's .data: the number of strands, then each one's count and points.
bool addsUpAsData(Source& source);
StrandFile parseData(Source& source);
Encoded writeData(const Strands& strands, const WriteOptions& options);

// CT2Hair's .bin: as .data, with four more floats after each point.
bool addsUpAsBin(Source& source);
StrandFile parseBin(Source& source);

}  // namespace ringlet::io
