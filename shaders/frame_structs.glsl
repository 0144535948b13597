// What the host sends for each frame, and where it binds things. Compiled as GLSL and as C++.
// View space here has X to the right, Y up and Z along the line of sight, whatever the caller's own has. Pixels count
// from the bottom left. The window is the part of the picture that the scene may touch.

CONSTANT uint GROUP = 64u;         // threads in every work group, and clusters in a block
CONSTANT int TILE = 8;             // pixels along a tile's side
CONSTANT uint QUADS_A_TILE = 16u;  // a quad is two by two pixels
CONSTANT int SQUARE = 4;           // tiles along the side of a square in the Hi-Z buffer: see cull/hi_z_squares.comp
CONSTANT int CLEARED_TILES = 16;   // how many tiles one work group of raster/clear.comp clears
CONSTANT int MOST_DIRECT_LIGHTS = 11;     // a scene's own, and the suns of its sky
CONSTANT int MOST_LIGHTS = 16;            // with those that only sample the sky
CONSTANT float NEAREST_TO_LAMP = 0.3f;    // the least W in a light's space at which anything casts a shadow
CONSTANT float THINNEST_CYLINDER = 1.5f;  // in pixels; a thinner strand is shaded alike across its width
CONSTANT float HELD_BULGE = 1.0f;         // in chords; see drawnJet() in raster/vertex.glsl
CONSTANT uint LONGEST_RUN = 12u;          // the most segments that one tessellation patch draws
CONSTANT uint COUNTERS = 64u;  // statistics are spread over this many cache lines, so that threads do not queue
CONSTANT uint COUNTER_WORDS = 16u;

// A fragment's visibility word is  failed:1 depth:13 tangent:13 tint:5,  and a pixel keeps the least. That is the
// nearest fragment that passed the stochastic coverage test or, if none did, the nearest that failed it.
CONSTANT uint NO_STRAND = 0xFFFFFFFFu;
CONSTANT uint FAILED_COVERAGE = 0x80000000u;
CONSTANT uint DEPTH_SHIFT = 18u;
CONSTANT uint FARTHEST = 8190u;

CONSTANT int FRAME_UNIFORMS = 0;
CONSTANT int GROOM_UNIFORMS = 1;
CONSTANT uint GROOMS_A_PAGE = 64u;  // as many as fit the 16 KB that OpenGL promises for a uniform block

CONSTANT int CLUSTER_STORAGE = 2;
CONSTANT int BLOCK_STORAGE = 3;
CONSTANT int COUNTER_STORAGE = 4;
CONSTANT int INPUT_STORAGE = 5;  // these two are each pass's own
CONSTANT int OUTPUT_STORAGE = 6;

CONSTANT int KNOT_TEXTURE = 0;
CONSTANT int ORIENTATION_TEXTURE = 1;
CONSTANT int ALONG_TEXTURE = 2;
CONSTANT int SECTION_TEXTURE = 3;
CONSTANT int STRAND_TEXTURE = 4;
CONSTANT int POINT_TEXTURE = 5;
CONSTANT int VERTEX_COLOUR_TEXTURE = 6;
CONSTANT int BOX_TEXTURE = 7;
CONSTANT int STORED_BOX_TEXTURE = 8;
CONSTANT int MATERIAL_TEXTURE = 9;
CONSTANT int LOBE_TEXTURE = 10;
CONSTANT int SHADOW_MAP_TEXTURE = 11;
CONSTANT int COLOUR_MAP_TEXTURE = 12;
CONSTANT int OPACITY_MAP_TEXTURE = 13;
CONSTANT int SOLID_COLOUR_TEXTURE = 14;
CONSTANT int INPUT_TEXTURE = 15;  // each pass's own
CONSTANT int TEXTURE_UNITS = 16;

// OpenGL promises only 16 texture units, so these take over ones that their passes do not use.
CONSTANT int PATCH_TEXTURE = SOLID_COLOUR_TEXTURE;
CONSTANT int CLUSTER_TEXTURE = COLOUR_MAP_TEXTURE;
CONSTANT int BLOCK_TEXTURE = OPACITY_MAP_TEXTURE;
CONSTANT int LAST_SECTION_TEXTURE = BOX_TEXTURE;
CONSTANT int LAST_POINT_TEXTURE = STORED_BOX_TEXTURE;
CONSTANT int TRACK_TEXTURE = OPACITY_MAP_TEXTURE;

CONSTANT int VISIBILITY_IMAGE = 0;
CONSTANT int OCCLUDER_IMAGE = 1;
CONSTANT int VOLUME_IMAGE = 2;
CONSTANT int DETAIL_IMAGE = 3;
CONSTANT int VERTEX_COLOUR_IMAGE = 4;
CONSTANT int HI_Z_IMAGE = 5;
CONSTANT int OUTPUT_IMAGE = 6;
CONSTANT int SHADED_IMAGE = 7;

// OpenGL promises only eight image units, so the last passes take over some that are free by then.
CONSTANT int FRAMES_LEFT_IMAGE = HI_Z_IMAGE;
CONSTANT int SUM_IMAGE = VOLUME_IMAGE;
CONSTANT int TRACK_IMAGE = VOLUME_IMAGE;
CONSTANT int HISTORY_IMAGE = VERTEX_COLOUR_IMAGE;
CONSTANT int COLOUR_IMAGE = HI_Z_IMAGE;

// One light over one shadow group: a scale and an offset from the light's space to voxels, and to the shadow map.
struct ShadowView {
  vec4 volumeScale;  // the fourth parts of these two are the middle of the shadow group's square in the shadow map
  vec4 volumeOffset;
  vec4 map;  // the offset, then the scale
};

// A light, or a line along which the sky is sampled, or both. Each has shadows of its own. All is in view space.
struct PackedLight {
  vec4 direction;      // towards a sun, or back along a spot's beam. w: the share of the sky that each end stands for.
  vec4 colour;         // a lamp's is for a distance of 1
  vec4 position;       // w is 1 for a lamp: a point light or a spot
  vec4 cone;           // a spot's beam rises from 0 to 1 as x + y * cosine does
  mat4 lightFromView;  // for a sun: a rotation, after which Z runs along the light
  ivec4 volumeSize;    // of each shadow group's volume, then the light's first voxel
  ShadowView firstShadowView;  // the first shadow group's, to save a lookup where there is only one
  float mapDepthScale;         // from texels to the shadow map's depth
  float mapReach;              // from the middle of a shadow group's square in the shadow map to its edge
  float mapRowsToBack;         // from there to its square of the solids' backs
  float unused;

  // Each of these is for the direction towards the light, and then for the opposite one.
  vec4 sky[2];      // its radiance, without its suns
  vec4 skyLit[2];   // what a white matte surface that faces that way shows under it
  vec4 sunsLit[2];  // and under the suns
};

struct PackedFrame {
  mat4 clipFromView;  // for solids and lines, with reversed Z and this frame's jitter
  vec4 ambient;       // the sky's mean radiance
  vec4 background;    // linear
  ivec4 window;       // in pixels, from xy up to zw; it starts on a tile's corner
  vec4 windowSides;   // the same with a margin for filtering, as X and Y of view space over clipW()
  vec2 size;          // of the picture

  // For these, see projection.glsl.
  vec2 centre;        // the pixel on the Z axis
  vec2 focalLength;   // pixels for each unit of X and of Y, where clipW() is 1
  vec2 nearnessLine;  // an orthographic camera's nearness is x + y * depth
  vec2 cameraDepth;   // the caller's depth buffer holds x + y * nearness
  float longerFocalLength;
  uint orthographic;
  float nearDepth;         // the near plane, or the front of the scene if that is farther
  float greatestNearness;  // at nearDepth
  float depthSteps;

  float exposure;
  uint lights;
  float sequenceOffset;  // 0 to 1; each frame of a sequence has another, and so draws other strands
  int firstSolidMaterial;
  int firstShadowView;
  int firstReprojection;
  int paddedHeight;  // these two are the window's, in pixels, once it is padded to whole tiles
  int paddedArea;
  int zero;           // always 0, but no compiler can know that: see llvmpipe.glsl and registers.glsl
  uint still;         // 1 if nothing has changed since the last frame, so that all of its history holds
  uint quadShift;     // 0 to 3: bits that move the grid of shaded quads one pixel left, and one down
  float framesSoFar;  // before this one, in its sequence
  float mostFrames;   // of history, that a pixel may use
  uint directLights;  // the first of the lights, which shine
  float skyBlur;      // 0 to 1: how far a fibre's lobes are widened, so that a few samples of the sky can fill them
  vec2 unused;
};

// Strand level of detail. Strands are ranked from 0 to 1 in each patch, and those below `reach` are drawn. Within a
// band just below it they grow thinner, so that none pops in or out.
struct StrandLod {
  float reach;
  float inverseBand;
  float widening;
  float margin;  // in the groom's units: how far style and width take a strand outside its patch's boxes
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
  float bulge;           // how far the curve may lie from its control polygon: a length,
  float bulgeAStep;      // and a multiple of the distance between two stations
  float meanSegment;
  float nearSide;  // the depth of the groom's middle
  float tipFade;
  float variation;
  uint storedWidths;
  float fewestPieces;  // for each segment; the same floor for all keeps neighbouring threads in step
};

// A row of the material table, for a groom or a solid. A solid has the fibre of the hair that shadows it.
CONSTANT int MATERIAL_TEXELS = 7;
struct PackedMaterial {
  vec4 colour;  // rgb: a solid's albedo; or a strand's width, 1 if it deforms, and its sparseness. w: the shadow group.
  vec4 absorption;  // w: Fibre::palest, or Solid::colourScale; 0 if vertex colours are not shown
  vec4 fibre;       // longitudinal variance, azimuthal scale, tilt, and where its table of lobes starts
  vec4 sheen;       // rgb: see Pigment. w: the albedo of the solids in its shadow group.
  vec4 medium;  // the share of grey strands, the fibre's focus, the scale on a colour's absorption, and the disorder
  vec4 root;    // for dye: an sRGB colour, then 1 if that replaces the vertices' own
  vec4 tip;     // the dye's sRGB colour, then the share of the strand before it is half on
};

// The rows after the materials: one for each shadow group and light.
CONSTANT int SHADOW_TEXELS = 7;
struct PackedShadow {
  ShadowView view;
  mat4 lightFromView;  // for a lamp, a perspective whose W is 1 at the shadow group's middle
};

// The strands of one groom that shadow one light. shadow/splat.comp reads the fields in this order.
CONSTANT int CASTER_TEXELS = 6;
struct ShadowCaster {
  mat4 voxelFromGroom;  // for a lamp, a perspective
  uint groom;
  uint strands;
  uint spans;
  int firstVoxel;
  float stride;  // how many strands each stands for
  float segmentShare;
  float widening;  // from a strand's width to the share of a texel that it covers
  float unused;
};

// See cull/clusters.glsl.
struct Cluster {
  uint end;       // a running sum of threads over its block, itself included
  uint slices;    // how many threads share each strand's pixels
  uint lastSeen;  // one of the three below
  uint unused;    // this and Block are each read as one texel
};

CONSTANT uint NOT_TESTED = 0u;
CONSTANT uint SEEN = 1u;
CONSTANT uint HIDDEN = 2u;

// GROUP clusters of one groom.
struct Block {
  uint groom;
  uint groups;
  uint end;  // a running sum of work groups over all blocks, itself included
  uint unused;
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

// shade/list_tiles.comp makes these lists: of the tiles with hair, of the rest, and of both. Their buffer holds a
// Launch for each, and then their tiles, interleaved.
CONSTANT int HAIR_TILES = 0;
CONSTANT int BALD_TILES = 1;
CONSTANT int ALL_TILES = 2;
CONSTANT int TILE_LISTS = 3;
CONSTANT int LAUNCH_WORDS = 8;

// The words that maps hold for each pixel: see maps/words.glsl.
CONSTANT int MAP_STRAND = 0;
CONSTANT int MAP_TANGENT = 1;
CONSTANT int MAP_DEPTH = 2;
CONSTANT int MAP_COVERAGE = 3;
CONSTANT int MAP_WORDS = 4;
CONSTANT int MAP_DIRECTION_STEPS = 32767;  // on each side of zero, so that the axes are exact

// For `convert --on`: some segments of one strand, and where their samples go.
struct SampleJob {
  uint patchIndex;
  uint index;
  uint first;
  uint last;
  uint firstSample;
};
