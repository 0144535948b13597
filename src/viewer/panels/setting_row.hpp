#pragma once

#include "viewer/document/document.hpp"

namespace ringlet::viewer {

// One setting of the table as a label, with its help as a tooltip, and the widget that suits its type.
void settingRow(Document& document, const Setting& setting);

}  // namespace ringlet::viewer
