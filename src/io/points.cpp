#include "io/points.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>
#include <span>

#include "io/bytes/text.hpp"
#include "ringlet/error.hpp"

namespace ringlet::io {
namespace {

constexpr std::string_view kAxes = "xyz", kDigits = "0123456789", kBlanks = " \t\n";

[[noreturn]] void fail(const std::string& name, size_t line, std::string_view why) {
  throw Error(fmt::format("{}:{}: {}", name, line, why));
}

std::string_view trimmed(std::string_view text) {
  const size_t first = text.find_first_not_of(kBlanks);
  return first == text.npos ? "" : text.substr(first, text.find_last_not_of(kBlanks) + 1 - first);
}

// With typographic minus signs, apostrophes and spaces as their ASCII kin, and no end-of-file mark.
std::string plainText(std::string_view bytes) {
  constexpr std::pair<std::string_view, std::string_view> kKin[] = {{"\u2212", "-"}, {"\u2013", "-"}, {"\u2019", "'"},
                                                                    {"\u00A0", " "}, {"\u202F", " "}, {"\x1A", ""}};
  const std::string decoded = decodeText(bytes);
  std::string text;
  for (std::string_view rest = decoded; !rest.empty();) {
    const auto* kin = std::ranges::find_if(kKin, [&](const auto& pair) { return rest.starts_with(pair.first); });
    const bool found = kin != std::end(kKin);
    text += found ? kin->second : rest.substr(0, 1);
    rest.remove_prefix(found ? kin->first.size() : 1);
  }
  return text;
}

// A finite number with this decimal mark. Other marks may only part the digits before it into threes.
std::optional<double> numberWith(char decimalMark, std::string_view cell) {
  if (cell.starts_with('+')) cell.remove_prefix(1);
  std::string plain;
  for (size_t i = 0; i < cell.size(); ++i) {
    if (cell[i] == decimalMark) {
      plain += '.';
    } else if (std::string_view(".,' ").find(cell[i]) == cell.npos) {
      plain += cell[i];
    } else {
      const size_t lead = cell.starts_with('-'),
                   digitsBefore = std::min(cell.find_first_not_of(kDigits, lead), i) - lead;
      const size_t digitsAfter = std::min(cell.find_first_not_of(kDigits, i + 1), cell.size()) - i - 1;
      const bool inWholePart = plain.find_first_not_of(kDigits, lead) == plain.npos;
      if (!inWholePart || digitsBefore < 1 || digitsBefore > 3 || cell[lead] == '0' || digitsAfter != 3) return {};
    }
  }
  double value = 0;
  const auto [end, error] = std::from_chars(plain.data(), plain.data() + plain.size(), value);
  if (error != std::errc() || end != plain.data() + plain.size() || !std::isfinite(value)) return {};
  return value;
}

std::optional<double> numberIn(std::string_view cell, char likelyMark = '.') {
  const auto number = numberWith(likelyMark, cell);
  return number ? number : numberWith(likelyMark == '.' ? ',' : '.', cell);
}

bool isNumber(std::string_view cell) { return numberIn(cell).has_value(); }

struct Row {
  size_t line = 0;
  std::vector<std::string> cells;  // trimmed, and the last is not empty

  std::string_view operator[](size_t column) const {
    return column < cells.size() ? cells[column] : std::string_view();
  }
  bool holdsPoint() const { return std::ranges::count_if(cells, isNumber) >= 2; }
  // "#N/A" and "#3" are cells like any other.
  bool isComment() const {
    return cells[0] == "#" || cells[0].starts_with("# ") || (cells.size() == 1 && cells[0].starts_with('#'));
  }
};

// Takes a cell from the front, and leaves what ends it. RFC 4180, but a quote that never closes is just a character.
std::string takeCell(std::string_view& text, std::string_view endings) {
  while (!text.empty() && text[0] == ' ') text.remove_prefix(1);
  std::string cell;
  while (text.starts_with('"') && text.find('"', 1) != text.npos) {
    const size_t close = text.find('"', 1);
    cell += text.substr(1, close - 1);
    text.remove_prefix(close + 1);
    if (text.starts_with('"')) cell += '"';
  }
  const size_t end = std::min(text.find_first_of(endings), text.size());
  cell += text.substr(0, end);
  text.remove_prefix(end);
  return std::string(trimmed(cell));
}

// The rows that are not blank. A space as the separator stands for any run of spaces and tabs.
std::vector<Row> rowsOf(std::string_view text, char separator) {
  const std::string endings = separator == ' ' ? std::string(kBlanks) : std::string{separator, '\n'};
  std::vector<Row> rows;
  for (size_t line = 1; !text.empty();) {
    const std::string_view start = text;
    Row row{line};
    for (bool more = true; more;) {
      std::string cell = takeCell(text, endings);
      const bool isUnit = cell.starts_with('(') || cell.starts_with('[');  // of "x (mm)"
      if (separator != ' ' || !(cell.empty() || isUnit)) row.cells.push_back(std::move(cell));
      more = !text.empty() && text[0] != '\n';
      text.remove_prefix(text.empty() ? 0 : 1);
    }
    line += std::ranges::count(start.substr(0, start.size() - text.size()), '\n');
    while (!row.cells.empty() && row.cells.back().empty()) row.cells.pop_back();
    if (!row.cells.empty()) rows.push_back(std::move(row));
  }
  return rows;
}

// The one that Excel's "sep=" line names, or else the one that yields most points. The comma loses a tie, since it
// may be a decimal mark.
char separatorOf(std::string_view text) {
  const std::string_view opening = text.substr(text.starts_with('"'), 5);
  if (opening.size() == 5 && lowerCase(std::string(opening)).starts_with("sep=")) return opening[4];
  char best = ',';
  ptrdiff_t most = 0;
  for (const char separator : {'\t', ';', '|', ' ', ','}) {
    const auto atComma = [](const std::string& cell) { return cell.starts_with(',') || cell.ends_with(','); };
    const ptrdiff_t points = std::ranges::count_if(rowsOf(text, separator), [&](const Row& row) {
      return row.holdsPoint() && (separator != ' ' || std::ranges::none_of(row.cells, atComma));
    });
    if (points > most) best = separator;
    most = std::max(most, points);
  }
  return best;
}

using Columns = std::array<std::optional<size_t>, 3>;  // of x, y and z

// Whether the axis is a word of the heading, as in "X (mm)", "pos_x" and "PosX".
bool mentions(std::string_view heading, char axis) {
  const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
  const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
  std::string words = " ";
  for (const char c : heading) {
    if (isUpper(c) && isLower(words.back())) words += ' ';
    words += isLower(c) || isUpper(c) || (c & 0x80) != 0 ? c : ' ';
  }
  return lowerCase(words + ' ').find({' ', axis, ' '}) != words.npos;
}

// Nothing unless the row names two axes or more. The shortest heading wins: "x" over "x error".
std::optional<Columns> namedColumns(const Row& row) {
  Columns columns;
  for (size_t column = 0; column < row.cells.size(); ++column) {
    const auto axis = std::ranges::find_if(kAxes, [&](char name) { return mentions(row[column], name); });
    if (axis == kAxes.end()) continue;
    std::optional<size_t>& chosen = columns[axis - kAxes.begin()];
    if (!chosen || row[column].size() < row[*chosen].size()) chosen = column;
  }
  return std::ranges::count(columns, std::optional<size_t>()) <= 1 ? std::optional(columns) : std::nullopt;
}

bool countsRows(std::span<const Row> rows, size_t column) {
  const double first = numberIn(rows[0][column]) == 0. ? 0 : 1;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (numberIn(rows[i][column]) != first + static_cast<double>(i)) return false;
  }
  return true;
}

bool isTotal(const Row& row) {
  constexpr std::string_view kLabels[] = {"total", "totals", "grand total", "sum", "average", "mean"};
  return std::ranges::count(kLabels, lowerCase(row.cells[0].substr(0, row.cells[0].find(':')))) > 0;
}

// The rows that hold the points, and where in them.
struct Table {
  std::vector<Row> rows;
  Columns columns;
  size_t width = 0;  // a number beyond this many cells means that a row was split wrongly
};

// With no names to go by, the columns of numbers are x, y and z, but for one that counts the rows.
void guessColumns(Table& table, const std::string& name, std::vector<std::string>& warnings) {
  std::vector<size_t> numeric;
  for (size_t column = 0; column < table.width; ++column) {
    const size_t numbers = std::ranges::count_if(table.rows, [&](const Row& row) { return isNumber(row[column]); });
    if (2 * numbers >= table.rows.size()) numeric.push_back(column);
  }
  if (numeric.size() > 2 && countsRows(table.rows, numeric[0])) {
    warnings.push_back(fmt::format("{}: column {} is taken to number the rows; if it is x, add the header x,y,z", name,
                                   numeric[0] + 1));
    numeric.erase(numeric.begin());
  }
  if (numeric.size() < 2 || numeric.size() > 3) {
    fail(name, table.rows[0].line,
         fmt::format("numbers fill {} of the columns; add a header row that names x and y", numeric.size()));
  }
  std::ranges::copy(numeric, table.columns.begin());
}

Table tableOf(std::string_view text, const std::string& name, std::vector<std::string>& warnings) {
  const char separator = separatorOf(text);
  std::vector<Row> rows = rowsOf(text, separator);
  const auto firstPoint =
      std::ranges::find_if(rows, [](const Row& row) { return row.holdsPoint() && !row.isComment(); });
  if (firstPoint == rows.end()) throw Error(name + ": there are no points; each row should hold x and y, as in 1.5,2");

  Table table{.width = firstPoint->cells.size()};
  auto start = firstPoint;
  while (start != rows.begin() && !namedColumns(start[-1])) --start;
  const bool named = start != rows.begin();
  std::vector<std::string> header;
  if (named) {
    if (separator == ' ' && start[-1][0] == "#" && start[-1].cells.size() > table.width) {
      start[-1].cells.erase(start[-1].cells.begin());  // NumPy writes "# x y"
    }
    header = start[-1].cells;
    table.columns = *namedColumns(start[-1]);
    table.width = header.size();
  } else {
    // Titles and headings end at the first number: a row with just one is a damaged point, and must be reported.
    start = std::ranges::find_if(rows, [](const Row& row) { return std::ranges::any_of(row.cells, isNumber); });
    if ((*start)[0].empty() && (*start)[1] == "0" && (*start)[2] == "1" && start + 1 != rows.end() &&
        start[1][0] == "0") {
      ++start;  // pandas heads its columns ",0,1"
    }
  }
  std::copy_if(start, rows.end(), std::back_inserter(table.rows),
               [&](const Row& row) { return !row.isComment() && row.cells != header; });
  for (; table.rows.size() > 1 && isTotal(table.rows.back()); table.rows.pop_back()) {
    warnings.push_back(
        fmt::format("{}:{}: the row '{}' is left out", name, table.rows.back().line, table.rows.back()[0]));
  }
  if (!named) guessColumns(table, name, warnings);

  const std::optional<size_t> z = table.columns[2];
  if (z && std::ranges::all_of(table.rows, [&](const Row& row) { return row[*z].empty(); })) table.columns[2].reset();
  return table;
}

// "1,234" can be read two ways, so the other cells decide. If none does, its mark is the decimal one.
char decimalMarkOf(const Table& table, const std::string& name, std::vector<std::string>& warnings) {
  int votesForComma = 0;
  std::string doubt;
  for (const Row& row : table.rows) {
    for (const std::optional<size_t> column : table.columns) {
      const std::string_view cell = column ? row[*column] : "";
      const auto withComma = numberWith(',', cell), withPoint = numberWith('.', cell);
      votesForComma += int{withComma.has_value()} - int{withPoint.has_value()};
      if (doubt.empty() && withComma && withPoint && cell.find(',') != cell.npos) {
        doubt = fmt::format("{}:{}: '{}' is read as {}; if its comma marks thousands, save the file without them", name,
                            row.line, cell, *withComma);
      }
    }
  }
  if (votesForComma != 0 || doubt.empty()) return votesForComma > 0 ? ',' : '.';
  warnings.push_back(doubt);
  return ',';
}

glm::dvec3 pointIn(const Row& row, const Table& table, char decimalMark, const std::string& name) {
  if (row.cells.size() > table.width && isNumber(row[table.width])) {
    fail(name, row.line,
         fmt::format("the row has {} cells, but the table has {} columns", row.cells.size(), table.width));
  }
  glm::dvec3 point(0);
  for (int axis = 0; axis < 3; ++axis) {
    if (!table.columns[axis]) continue;
    const std::string_view cell = row[*table.columns[axis]];
    if (cell.empty()) fail(name, row.line, fmt::format("{} is missing", kAxes[axis]));
    const auto number = numberIn(cell, decimalMark);
    if (!number) {
      fail(name, row.line,
           fmt::format("{} is '{:.40}', which is not a number", kAxes[axis], cell.substr(0, cell.find('\n'))));
    }
    point[axis] = *number;
  }
  return point;
}

}  // namespace

PointList parsePoints(std::string_view bytes, const std::string& name) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw Error(name + ": this is a workbook or an archive; save the sheet as CSV");
  }
  PointList list;
  const Table table = tableOf(plainText(bytes), name, list.warnings);
  const char decimalMark = decimalMarkOf(table, name, list.warnings);
  for (const Row& row : table.rows) list.points.push_back(pointIn(row, table, decimalMark, name));
  return list;
}

}  // namespace ringlet::io
