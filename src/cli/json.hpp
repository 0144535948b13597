#pragma once

#include <nlohmann/json.hpp>

namespace ringlet::cli {

using Json = nlohmann::ordered_json;

// File names and what files hold need not be UTF-8, which JSON must be: bad bytes become U+FFFD.
inline std::string textOf(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n'; }

}  // namespace ringlet::cli
