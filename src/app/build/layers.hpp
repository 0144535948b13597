#pragma once

#include "app/build/load.hpp"

// Settings lie in layers. From the top: a [[groom]]'s own, the user's, a crowd member's and the preset's.
namespace ringlet {

// Takes from `under` whatever would undo a choice of `over`: a plain colour would hide its pigment, for one.
void giveWay(Settings& under, const Settings& over);

// The settings, with those of `defaults` wherever they leave one open.
Settings withDefaults(Settings settings, Settings defaults);

// The user's settings over the preset's: those that hold for the whole scene.
Settings sceneSettings(const Loaded& loaded, const Settings& given);

// All the layers for the nodes of one scope, with their seeds added. Only the hair, style and material count.
Settings scopeSettings(const Scope& scope, const Settings& given);

}  // namespace ringlet
