#include "viewer/panels/setting_row.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <glm/gtc/type_ptr.hpp>

#include "ringlet/error.hpp"
#include "viewer/panels/widgets.hpp"
#include "viewer/window/theme.hpp"

namespace ringlet::viewer {
namespace {

// Sliders stop here, so that a slip of the hand cannot ask for minutes of work. Larger values can be typed.
constexpr double kLargestCount = 1e6;
constexpr double kLongestMetres = 0.5;
constexpr double kMostUnitsPerMetre = 1e4;

// Each widget shows the value in `shown`, and writes to `edited` only when the user changes it.
struct Row {
  const Setting& setting;
  const Settings& shown;
  Settings& edited;
  std::string_view help;

  std::string value() const { return setting.get(shown).value_or(""); }
  void set(std::string_view value) const { setting.set(edited, value); }
  glm::dvec3 numbers() const { return getNumbers(setting, shown); }
  void set(glm::dvec3 numbers) const { setNumbers(setting, edited, numbers); }
};

// Leaves the cursor where the widget goes.
void label(std::string_view words, std::string_view help, bool highlighted = false) {
  const float width = 0.42f * ImGui::GetContentRegionAvail().x;
  const float start = ImGui::GetCursorPosX();
  ImGui::AlignTextToFramePadding();
  ImGui::PushStyleColor(ImGuiCol_Text, highlighted ? theme::kAccent : ImGui::GetStyleColorVec4(ImGuiCol_Text));
  text(words);
  ImGui::PopStyleColor();
  tooltip(help);
  ImGui::SameLine(start + width);
  ImGui::SetNextItemWidth(-FLT_MIN);
}

// Not during a drag or typing, when it would hide the picture or the rows below.
void widgetTooltip(std::string_view help) {
  if (!ImGui::IsAnyItemActive()) tooltip(help);
}

bool slider(double& value, double low, double high, int decimals, bool logarithmic) {
  return ImGui::SliderScalar("##slider", ImGuiDataType_Double, &value, &low, &high,
                             fmt::format("%.{}f", decimals).c_str(), logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
}

void numberWidget(const Row& row) {
  const double low = row.setting.low;
  double high = row.setting.high;
  int decimals = 2;
  if (row.setting.type == Setting::Type::Integer) {
    high = std::min(high, kLargestCount);
    decimals = 0;
  } else if (row.setting.key == "style.units_per_metre") {
    high = kMostUnitsPerMetre;  // it cannot set its own scale
  } else if (row.setting.type == Setting::Type::Length) {
    const double metre = row.shown.unitsPerMetre.value_or(1);
    high = std::min(high, kLongestMetres * metre);
    decimals = std::max(0, 5 - static_cast<int>(std::lround(std::log10(metre))));  // a tenth of a strand's width
  }
  const bool wide = row.setting.type == Setting::Type::Length || (low >= 0 && high >= 100 * (low > 0 ? low : 1));
  if (double value = row.numbers().x; slider(value, low, high, decimals, wide)) row.set({value, 0, 0});
  widgetTooltip(row.help);
}

void switchWidget(const Row& row) {
  if (bool on = row.value() == "true"; ImGui::Checkbox("##switch", &on)) row.set(on ? "true" : "false");
  widgetTooltip(row.help);
}

void vectorWidget(const Row& row) {
  glm::vec3 value = row.numbers();
  const float speed = 0.005f * std::max(glm::length(value), 0.1f);
  if (ImGui::DragFloat3("##vector", glm::value_ptr(value), speed, 0, 0, "%.3g", ImGuiSliderFlags_NoRoundToFormat)) {
    row.set(value);
  }
  widgetTooltip(row.help);
}

void colourWidget(const Row& row) {
  glm::vec3 value = row.numbers();
  if (ImGui::ColorEdit3("##colour", glm::value_ptr(value),
                        ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoTooltip)) {
    row.set(value);
  }
  widgetTooltip(row.help);
  if (row.value().empty()) {
    ImGui::SameLine();
    dimText("not set");
  }
}

void choiceWidget(const Row& row) {
  const std::string current = row.value();
  if (!ImGui::BeginCombo("##choice", current.c_str(), ImGuiComboFlags_HeightLarge)) return widgetTooltip(row.help);
  for (const std::string_view choice : row.setting.choices) {
    if (ImGui::Selectable(std::string(choice).c_str(), choice == current)) row.set(choice);
  }
  ImGui::EndCombo();
}

void curveWidget(const Row& row) {
  const curve::Type current = row.shown.curve ? curve::Type(*row.shown.curve) : curve::Type();
  const curve::Family& family = current.family();
  if (ImGui::BeginCombo("##family", std::string(family.name).c_str(), ImGuiComboFlags_HeightLargest)) {
    // In two columns, so that the whole list is in sight even in a small window.
    const auto& names = row.setting.choices;
    ImGui::BeginGroup();
    for (size_t i = 0; i < names.size(); ++i) {
      if (i == (names.size() + 1) / 2) {
        ImGui::EndGroup();
        ImGui::SameLine();
        ImGui::BeginGroup();
      }
      if (ImGui::Selectable(std::string(names[i]).c_str(), names[i] == family.name, 0, {em(10), 0})) row.set(names[i]);
      tooltip(curve::Type(names[i]).family().summary);
    }
    ImGui::EndGroup();
    ImGui::EndCombo();
  }
  widgetTooltip(row.help);
  if (const auto& parameter = family.parameter) {
    label(fmt::format("   {}", parameter->name), family.summary);
    double value = current.parameter();
    if (slider(value, parameter->low, parameter->high, parameter->whole ? 0 : 2, false)) {
      row.set(fmt::format("{}:{:g}", family.name, value));
    }
    widgetTooltip(family.summary);
  }
}

// True once some text has been entered, and set.
bool typedItem(const Row& row, const char* hint) {
  std::array<char, 4096> item{};
  const bool entered =
      ImGui::InputTextWithHint("##item", hint, item.data(), item.size(), ImGuiInputTextFlags_EnterReturnsTrue) &&
      item[0] != '\0';
  if (entered) row.set(item.data());
  return entered;
}

void listWidget(const Row& row, const char* hint) {
  typedItem(row, hint);
  widgetTooltip(row.help);
  if (const std::string items = row.value(); !items.empty()) dimText(items);
}

// The list has what is built in, and ends in a box for any other name. `unset` says what holds without one.
void nameWidget(const Row& row, const char* unset, const char* hint) {
  const std::string current = row.value();
  if (!ImGui::BeginCombo("##path", current.empty() ? unset : current.c_str())) return widgetTooltip(row.help);
  if (ImGui::Selectable(unset, current.empty())) row.setting.reset(row.edited);
  for (const std::string_view choice : row.setting.choices) {
    if (ImGui::Selectable(std::string(choice).c_str(), choice == current)) row.set(choice);
  }
  if (typedItem(row, hint)) ImGui::CloseCurrentPopup();
  ImGui::EndCombo();
}

void widget(const Row& row) {
  using enum Setting::Type;
  switch (row.setting.type) {
    case Switch: return switchWidget(row);
    case Integer:
    case Number:
    case Length: return numberWidget(row);
    case Vector: return vectorWidget(row);
    case Colour:
    case Background: return colourWidget(row);
    case Choice: return choiceWidget(row);
    case Curve: return curveWidget(row);
    case Name: return nameWidget(row, "default", "a name");
    case Path: return nameWidget(row, "none", "a file's path");
    case Paths: return listWidget(row, "add a path");
    case Patterns: return listWidget(row, "add a pattern");
    case Keys: return listWidget(row, "add TIME: X,Y,Z");
    case Size: return dimText(row.value());  // the window decides
  }
}

}  // namespace

void settingRow(Document& document, const Setting& setting) {
  const bool resettable =
      setting.type != Setting::Type::Size && setting.get(document.settings) != setting.get(Settings{});
  const std::string help = fmt::format("{}\n\n{}{}", setting.help, setting.flag.empty() ? setting.key : setting.flag,
                                       resettable ? "\nRight-click the name to reset it." : "");
  Settings edited = document.settings;
  ImGui::PushID(&setting);
  label(setting.label, help, resettable);
  if (resettable && ImGui::IsItemClicked(ImGuiMouseButton_Right)) setting.reset(edited);
  try {
    widget({setting, document.effective, edited, help});
  } catch (const UsageError& error) {
    document.error = error.what();
  }
  ImGui::PopID();
  edit(document, edited);
}

}  // namespace ringlet::viewer
