#pragma once

#include <type_traits>

#include "app/settings/setting_values.hpp"
#include "app/text.hpp"

// Turns a row of setting_table.cpp into a Setting, whatever the type of its value.
namespace ringlet::table {

using Type = Setting::Type;

// What a setting takes.
struct Values {
  Type type;
  double low = 0, high = 0;
  std::vector<std::string_view> choices;
};

template <class T>
void read(const Setting& setting, std::string_view text, T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    value = readSwitch(setting, text);
  } else if constexpr (std::is_same_v<T, std::string>) {
    value = readName(setting, text);
  } else if constexpr (std::is_enum_v<T>) {
    value = static_cast<T>(readChoice(setting, text));
  } else if constexpr (std::is_arithmetic_v<T>) {
    value = static_cast<T>(readNumbers(setting, text).x);
  } else {
    value = T(readNumbers(setting, text));
  }
}

template <class T>
void read(const Setting& setting, std::string_view text, std::optional<T>& value) {
  T given{};
  read(setting, text, given);
  value = std::move(given);
}

inline void read(const Setting& setting, std::string_view text, std::vector<std::string>& list) {
  // Keys may come several at once, as `get` gives them.
  std::vector<std::string> longer = list;
  for (const std::string_view item : setting.type == Type::Keys ? split(text, '\n') : std::vector{text}) {
    longer.push_back(readName(setting, item));
  }
  list = std::move(longer);
}

template <class T>
std::optional<std::string> write(const Setting& setting, const T& value) {
  if constexpr (std::is_same_v<T, bool>) {
    return value ? "true" : "false";
  } else if constexpr (std::is_same_v<T, std::string>) {
    return value;
  } else if constexpr (std::is_enum_v<T>) {
    return std::string(setting.choices[static_cast<size_t>(value)]);
  } else if constexpr (std::is_arithmetic_v<T>) {
    return writeNumbers(setting, glm::dvec4(value));
  } else {
    glm::dvec4 numbers(1);
    for (int i = 0; i < T::length(); ++i) numbers[i] = value[i];
    return writeNumbers(setting, numbers);
  }
}

template <class T>
std::optional<std::string> write(const Setting& setting, const std::optional<T>& value) {
  return value ? write(setting, *value) : std::nullopt;
}

inline std::optional<std::string> write(const Setting& /*setting*/, const std::vector<std::string>& paths) {
  if (paths.empty()) return std::nullopt;
  std::string lines = paths.front();
  for (const std::string& path : std::span(paths).subspan(1)) lines += '\n' + path;
  return lines;
}

struct Builder {
  std::vector<Setting> rows;
  std::string_view group;  // of the rows that are added next

  // `place` says where the value goes: see the two functions below.
  template <class Place>
  void add(Place place, std::string_view key, std::string_view flag, std::string_view label, const Values& values,
           Stale stale, std::string_view help) {
    const Setting plain{key, flag, group, label, help, stale, values.type, values.low, values.high, values.choices};
    if constexpr (std::is_pointer_v<Place>) {
      addField(place, plain);
    } else {
      addMember(place, plain);
    }
  }

 private:
  // `memberOf` is a pointer to a member of Settings, or a function that returns a reference to one.
  template <class Member>
  void addMember(Member memberOf, const Setting& plain) {
    Setting& setting = rows.emplace_back(plain);
    setting.get = [=](const Settings& settings) { return write(plain, std::invoke(memberOf, settings)); };
    setting.set = [=](Settings& settings, std::string_view text) {
      read(plain, text, std::invoke(memberOf, settings));
    };
    setting.reset = [=](Settings& settings) {
      const Settings untouched;
      std::invoke(memberOf, settings) = std::invoke(memberOf, untouched);
    };
    if constexpr (std::is_same_v<std::invoke_result_t<Member, Settings&>, std::vector<std::string>&>) {
      setting.items = memberOf;
    }
  }

  // `fieldOf` returns a reference to a field of its owner. Settings::fields keeps the value, so the row is all it
  // takes.
  template <class Owner, class T>
  void addField(T& (*fieldOf)(Owner&), const Setting& plain) {
    Setting& setting = rows.emplace_back(plain);
    setting.setField = [=](FieldOwner owner, std::string_view text) {
      if (Owner** own = std::get_if<Owner*>(&owner)) read(plain, text, fieldOf(**own));
    };
    setting.getField = [=](FieldOwner owner) {
      Owner** own = std::get_if<Owner*>(&owner);
      return own ? write(plain, fieldOf(**own)) : std::nullopt;
    };

    // The fields of a groom and its framing depend on the preset, the style and the file. The rest have a default.
    Owner untouched{};
    const bool hasDefault = std::is_same_v<Owner, Motion> || std::is_same_v<Owner, View>;
    keepInFields(setting, hasDefault ? write(plain, fieldOf(untouched)) : std::nullopt, [=](std::string_view text) {
      T value{};
      read(plain, text, value);
      return write(plain, value);
    });
  }

  // Each value is kept in the one spelling that `respell` gives it, so that equal settings compare equal.
  static void keepInFields(Setting& setting, const std::optional<std::string>& standard,
                           const std::function<std::optional<std::string>(std::string_view)>& respell) {
    const std::string_view key = setting.key;
    setting.get = [=](const Settings& settings) {
      const auto found = settings.fields.find(key);
      return found == settings.fields.end() ? standard : found->second;
    };
    setting.reset = [=](Settings& settings) { settings.fields.erase(key); };
    setting.set = [=](Settings& settings, std::string_view text) {
      const std::optional<std::string> value = respell(text);
      settings.fields.erase(key);
      if (value && value != standard) settings.fields[key] = *value;
    };
  }
};

}  // namespace ringlet::table
