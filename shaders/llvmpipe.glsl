// Once threads have parted ways, llvmpipe reads a uniform again for each of them. So they are read at the start, and
// the sum with a zero that no compiler knows of keeps them there.
PackedFrame readFrame() {
  PackedFrame f = frameUniforms;
  int none = f.zero;
  float zero = float(none);
  f.window += none;
  f.windowSlopes += zero;
  f.centre += zero;
  f.focalLength += zero;
  f.nearDepth += zero;
  f.depthOrigin += uint(none);
  f.depthScale += zero;
  f.planeSize += none;
  f.columnHeight += none;
  f.rowChoice += zero;
  f.mapDepthScale += zero;
  f.mapReach += zero;
  f.ambient += zero;
  f.background += zero;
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
