#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "ringlet/camera.hpp"

namespace ringlet {

// Compute and Tessellation draw the same picture. Lines is a plain baseline to compare them with: aliased line strips,
// one light and no shadows.
enum class Pipeline { Compute, Tessellation, Lines };
enum class Lod { Auto, Off };
enum class Shading { Fibre, KajiyaKay, Curvature };

enum class Tonemap {
  Filmic,   // a soft clip for each channel: it leaves values under 0.5 alone, and bends the rest towards 1
  None,     // a hard clip at 1
  Agx,      // AgX: a filmic curve over 16.5 stops, on which bright colours go to white
  Neutral,  // Khronos PBR Neutral: keeps hues, and compresses only what is brighter than 0.8
};

// Which textures a frame fills. See Renderer for what each holds.
struct Outputs {
  bool picture = true;
  bool colour = false;
  bool depth = false;
  bool motion = false;

  bool operator==(const Outputs&) const = default;
};

// How a scene is to be drawn.
struct View {
  Camera camera;
  glm::ivec2 size{1920, 1080};
  Pipeline pipeline = Pipeline::Compute;
  Lod lod = Lod::Auto;
  bool culling = true;
  bool temporal = true;  // antialiases a real-time frame with the frames before it; see Renderer::draw
  float draft = 1;  // below 1, only this share of the strands is drawn, widened; for a slow driver while things move
  Shading shading = Shading::Fibre;
  float shadowDetail = 1;  // multiplies the resolution of shadows; 0.25 to 4

  // These three change only the picture, not the linear colour.
  Tonemap tonemap = Tonemap::Filmic;
  float exposure = 0;                            // in stops
  glm::vec4 background{0.11f, 0.11f, 0.12f, 1};  // sRGB, shown as it is; alpha is 0 (transparent) or 1

  // The name of a GL_TEXTURE_2D that holds the caller's depth buffer, or 0. Whatever lies behind it is not drawn. It
  // has this view's size, was written with this view's camera and a depth range of 0 to 1, and has a depth or
  // depth-stencil format, or is GL_R32F. Its filters, mipmaps and comparison mode do not matter.
  unsigned hostDepth = 0;

  Outputs outputs;

  bool operator==(const View&) const = default;
};

}  // namespace ringlet
