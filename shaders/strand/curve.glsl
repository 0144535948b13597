// The curve type that this variant of a shader is specialised for.

#include "../curve/prelude.glsl"

const float curveParameter = CURVE_PARAMETER;

#include CURVE_FILE
