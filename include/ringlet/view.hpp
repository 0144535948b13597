#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "ringlet/camera.hpp"

namespace ringlet {

enum class Pipeline { Compute, Tessellation, Lines };
enum class Lod { Auto, Off };
enum class Shading { Fibre, KajiyaKay, Curvature };
enum class Tonemap { Filmic, None };

// How a scene is to be drawn.
struct View {
  Camera camera;
  glm::ivec2 size{1920, 1080};
  Pipeline pipeline = Pipeline::Compute;
  Lod lod = Lod::Auto;
  bool culling = true;
  float draft = 1;  // below 1, only this share of the strands is drawn, widened; for a slow driver while things move
  Shading shading = Shading::Fibre;
  float shadowDetail = 1;  // multiplies the resolution of shadows
  Tonemap tonemap = Tonemap::Filmic;
  float exposure = 0;                            // in stops
  glm::vec4 background{0.11f, 0.11f, 0.12f, 1};  // sRGB, shown as it is; alpha is 0 (transparent) or 1

  bool operator==(const View&) const = default;
};

}  // namespace ringlet
