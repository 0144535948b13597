// Once threads have diverged, llvmpipe reads a uniform again for each of them. So the shader copies the uniforms at its
// start. Adding a zero that the compiler cannot see keeps it from moving the reads back to where they are used.
PackedFrame readFrame() {
  PackedFrame f = frameUniforms;
  int none = f.zero;
  float zero = float(none);
  f.window += none;
  f.windowSides += zero;
  f.centre += zero;
  f.focalLength += zero;
  f.nearDepth += zero;
  f.nearnessLine += zero;
  f.longerFocalLength += zero;
  f.orthographic += uint(none);
  f.greatestNearness += zero;
  f.depthSteps += zero;
  f.paddedArea += none;
  f.paddedHeight += none;
  f.mapDepthScale += zero;
  f.mapReach += zero;
  f.ambient += zero;
  f.background += zero;
  f.exposure += zero;
  for (int i = 0; i < MAX_LIGHTS; ++i) {
    f.lightDirection[i] += zero;
    f.lightColour[i] += zero;
    f.lightFromView[i] += zero;
    f.volumeSize[i] += none;
    f.firstShadowViews[i].volumeScale += zero;
    f.firstShadowViews[i].volumeOffset += zero;
    f.firstShadowViews[i].map += zero;
  }
  return f;
}

PackedFrame frame = readFrame();
