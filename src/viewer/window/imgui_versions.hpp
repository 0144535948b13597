#pragma once

#include <imgui.h>

#include <functional>

#include "viewer/window/events.hpp"

// One spelling for all that differs between releases of Dear ImGui, from 1.86 on. No other file asks for its version.
namespace ringlet::viewer {

// Connects the current context to GLFW's keys and clipboard.
void connectInput();

// These take effect in the next frame, all at once.
void sendMousePosition(ImVec2 position);
void sendWheel(Wheel event);
void sendButton(Button event);
void sendKey(Key event);
void sendModifiers(bool control, bool shift, bool alt);

bool keyPressed(int key);  // by GLFW's code; holding it does not repeat

// Calls `change`, which may replace the fonts, and has the OpenGL back end draw with the result. Not during a frame.
void changeFonts(const std::function<void()>& change);

ImTextureID textureId(unsigned glTexture);

// An invisible button that leaves the mouse to any item laid over it later.
void backgroundButton(const char* name, ImVec2 size, ImGuiButtonFlags flags);

// Begins a scrolling region with a border. End it with ImGui::EndChild.
void beginBorderedChild(const char* name, ImVec2 size);

// A row of a list in a dialog, which a click leaves open. Returns whether it was clicked, once or twice.
bool selectableInDialog(const char* name, bool selected);

// The colour of the outline round the item that has the keyboard.
ImGuiCol focusColour();

}  // namespace ringlet::viewer
