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
  f.skyBlur += zero;
  f.background += zero;
  f.exposure += zero;
  return f;
}

PackedFrame frame = readFrame();
