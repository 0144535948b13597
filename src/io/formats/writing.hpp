#pragma once

#include "io/formats/formats.hpp"
#include "io/nodes/claims.hpp"

// What the writers share.
namespace ringlet::io {

// What most formats have no field for, as free text: "Ringlet up +y basis hybrid width 0.1". An up direction that is
// not along an axis is left out.
std::string noteOf(const WriteOptions& options);

// What such a note says, if there is one among these bytes, or among a file's next ones.
Claims claimsOfNote(std::string_view start);
inline Claims peekNote(Source& source) { return claimsOfNote(source.peek(256)); }

// Whether a strand has a segment from its last point back to its first.
inline bool loops(const Strands& strands, size_t i) { return strands.isClosed(i) && strands[i].size() > 1; }

// Appends a strand's points as they lie in memory, with the first repeated if it loops.
void storeOpened(std::string& bytes, const Strands& strands, size_t i);

// Whether it is width, colour or group, which formats have words of their own for.
bool hasOwnSpelling(const Attribute& attribute);

// Each adds a warning if the strands have what the format, such as ".npy", cannot hold.
void warnOfLoops(Encoded& file, std::string_view format, const Strands& strands);
void warnOfWidths(Encoded& file, std::string_view format, const Strands& strands);
// For all but width, colour and group.
void warnOfOtherAttributes(Encoded& file, std::string_view format, const Strands& strands);
// For colours, other attributes and the basis.
void warnOfAllButWidths(Encoded& file, std::string_view format, const Strands& strands, const WriteOptions& options);
// All that a format of bare positions loses.
void warnOfAllButPoints(Encoded& file, std::string_view format, const Strands& strands, const WriteOptions& options);

}  // namespace ringlet::io
