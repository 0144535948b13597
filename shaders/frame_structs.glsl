// What the host sends for each frame, and where it binds things. Compiled as GLSL and as C++.
// View space has X to the right, Y up and Z along the line of sight. Pixels count from the bottom left.

CONSTANT uint GROUP = 64u;  // threads in every work group, and clusters in a block
CONSTANT int TILE = 8;      // pixels along a tile's side
CONSTANT int SQUARE = 4;    // tiles along the side of a square: see cull/squares.comp
CONSTANT int BEGUN_TILES = 16;  // that one work group of raster/begin.comp sets
CONSTANT int MAX_LIGHTS = 3;
CONSTANT uint LONGEST_RUN = 12u;  // the most segments that one tessellation patch draws
CONSTANT uint COUNTERS = 64u;     // statistics are spread over this many cache lines, so that threads do not queue
CONSTANT uint COUNTER_WORDS = 16u;

// A fibre's key is  unlucky:1 depth:13 tangent:13 tint:5,  so that the least key is the strand to shade.
CONSTANT uint NO_FIBRE = 0xFFFFFFFFu;
CONSTANT uint UNLUCKY = 0x80000000u;
CONSTANT uint DEPTH_SHIFT = 18u;
CONSTANT uint FARTHEST = 8190u;

CONSTANT int FRAME_UNIFORMS = 0;

CONSTANT int GROOM_STORAGE = 0;
CONSTANT int PATCH_STORAGE = 1;
CONSTANT int CLUSTER_STORAGE = 2;
CONSTANT int BLOCK_STORAGE = 3;
CONSTANT int COUNTER_STORAGE = 4;
CONSTANT int INPUT_STORAGE = 5;  // these two are each pass's own
CONSTANT int OUTPUT_STORAGE = 6;

CONSTANT int KNOT_TEXTURE = 0;
CONSTANT int FRAME_TEXTURE = 1;
CONSTANT int ALONG_TEXTURE = 2;
CONSTANT int SECTION_TEXTURE = 3;
CONSTANT int STRAND_TEXTURE = 4;
CONSTANT int POINT_TEXTURE = 5;
CONSTANT int PAINT_TEXTURE = 6;
CONSTANT int BOX_TEXTURE = 7;
CONSTANT int REST_BOX_TEXTURE = 8;
CONSTANT int MATERIAL_TEXTURE = 9;
CONSTANT int LOBE_TEXTURE = 10;
CONSTANT int HEAD_MAP_TEXTURE = 11;
CONSTANT int COLOUR_MAP_TEXTURE = 12;
CONSTANT int OPACITY_MAP_TEXTURE = 13;
CONSTANT int HEAD_COLOUR_TEXTURE = 14;

CONSTANT int PIXEL_IMAGE = 0;
CONSTANT int HEAD_IMAGE = 1;
CONSTANT int VOLUME_IMAGE = 2;
CONSTANT int DETAIL_IMAGE = 3;
CONSTANT int PAINT_IMAGE = 4;
CONSTANT int TILE_IMAGE = 5;
CONSTANT int OUTPUT_IMAGE = 6;
CONSTANT int SUM_IMAGE = 7;

// One light over one shadow group: a scale and an offset from the light's space to voxels, and to the head map.
struct ShadowView {
  vec4 volumeScale;  // the fourth parts of these two are the middle of the shadow group's square in the head map
  vec4 volumeOffset;
  vec4 map;  // the offset, then the scale
};

struct PackedFrame {
  mat4 clipFromView;                // with this frame's jitter; only solids use it, since hair is filtered analytically
  vec4 lightDirection[MAX_LIGHTS];  // in view space
  vec4 lightColour[MAX_LIGHTS];
  mat4 lightFromView[MAX_LIGHTS];  // a rotation; Z runs along the light
  ivec4 volumeSize[MAX_LIGHTS];    // of each shadow group's, then the first voxel of the first shadow group's
  ShadowView firstShadowViews[MAX_LIGHTS];  // the first shadow group's
  vec4 mapDepthScale;              // for each light, from texels to the head map's depth
  vec4 mapReach;                   // for each light, from the middle of a shadow group's square to its edge
  vec4 ambient;
  vec4 background;  // linear
  ivec4 window;     // the pixels that the scene may touch, from xy up to zw; it starts on a tile's corner
  vec4 windowSlopes;  // the same, and a filter's reach more, as X and Y over Z
  vec2 centre;
  float focalLength;  // in pixels
  float nearDepth;
  uint depthOrigin;  // see keyDepth()
  float depthScale;
  float exposure;
  uint lights;
  float shuffle;  // 0 to 1; a new value for each refinement draws other strands
  uint filmic;
  int firstHeadMaterial;
  int firstShadowView;
  int planeSize;  // see raster/visibility_buffer.glsl
  int zero;       // which no compiler can know
  int columnHeight;  // the window's, in whole tiles
  float rowChoice;   // see Column in raster/deposit.glsl
};

// How much of a groom is drawn. Strands are ranked from 0 to 1 in each patch; those below `reach` are drawn, and the
// last `band` of them are fading out.
struct StrandLod {
  float reach;
  float inverseBand;
  float widening;
  float margin;  // in the groom's units: how far a drawn strand may lie outside its patch's boxes, the curve's bulge
                 // aside
};

struct PackedGroom {
  mat4 viewFromGroom;
  PackedStyle style;
  StrandLod strandLod[2];  // of ordinary strands, and of flyaways
  uint firstPatch;
  uint patches;
  uint firstBlock;
  uint spans;  // a cluster is one span of one patch; those of flyaways follow the others
  uint runLength;
  float segmentShare;
  float tolerance;  // how far, in pixels, a straight piece may lie from its curve
  float scale;      // of viewFromGroom
  float rootWidth;  // in the groom's units, as the next two
  float tipWidth;
  float widest;
  float longestSegment;  // along the curve
  float bulge;       // how far the curve may lie from its control polygon: a length,
  float bulgeAStep;  // and a multiple of the distance between two stations
  float meanSegment;
  float nearSide;  // a depth that parts the near side of the groom from the rest
  float tipFade;
  float variation;
  uint storedWidths;
  float fewestPieces;  // a segment; with one floor for all, neighbouring threads seldom wait for each other
};

// A groom's or a head's. A head has the absorption of the hair that shadows it.
struct PackedMaterial {
  vec4 colour;      // a head's albedo, or a strand's width in x; then its shadow group
  vec4 absorption;  // then, if stored colours take its place, the inverse of the scattering gain; or a head's
                    // paint scale
  vec4 fibre;       // longitudinal variance, azimuthal scale, tilt, and where its table of lobes starts
};

// The strands of one groom that shadow one light.
struct Caster {
  mat4 voxelFromGroom;
  uint groom;
  uint strands;
  uint spans;
  int firstVoxel;
  float stride;  // how many strands each stands for
  float segmentShare;
  float widening;  // from a strand's width to the share of a texel that it covers
  float unused;
};

struct Cluster {
  uint end;       // the threads of its block, up to and including its own
  uint slices;    // how many threads share each strand's pixels
  uint lastSeen;  // one of the three below
};

CONSTANT uint NOT_TESTED = 0u;
CONSTANT uint SEEN = 1u;
CONSTANT uint HIDDEN = 2u;

struct Block {
  uint groom;
  uint groups;
  uint end;  // the work groups of all blocks, up to and including its own
};

// The arguments of glDispatchComputeIndirect, then those of glDrawArraysIndirect.
struct Launch {
  uint groupsX;
  uint groupsY;
  uint groupsZ;
  uint count;  // of groups that have work
  uint vertices;
  uint instances;
  uint firstVertex;
  uint firstInstance;
};

// For `convert --on`: some segments of one strand, and where their samples go.
struct SampleJob {
  uint patchIndex;
  uint index;
  uint first;
  uint last;
  uint firstSample;
};
