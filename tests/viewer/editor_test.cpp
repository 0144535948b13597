// Overlays, picking, dragging, the history and saving.
#include "viewer/editing/editor.hpp"

#include <gmock/gmock.h>

#include "io/formats/obj/obj_layers.hpp"
#include "ringlet/error.hpp"
#include "support/contents.hpp"
#include "support/files.hpp"
#include "support/lock.hpp"

namespace ringlet::viewer {
namespace {

using testing::ElementsAre;

// Points of forkedLock.
constexpr uint32_t kFrontOfFork = 1, kItsTwin = 13, kBackOfFork = 10, kLeftTip = 2;

Mesh screenAt(float z) { return {{{-9, -9, z}, {9, -9, z}, {0, 9, z}}, {{0, 1, 2}}}; }

constexpr NodeId kLock = 1;  // under the node of its file

class Editing : public testing::Test {
 protected:
  Editing() { open(screenAt(-2)); }

  void open(const Mesh& head) {
    io::writeHairMesh(scratch / "lock.obj", test::forkedLock(), head);
    Settings settings{.strands = 40, .segments = 6, .size = glm::ivec2(400, 300)};
    settings.files = {scratch / "lock.obj"};
    settings.up = Axis::Y;
    settings = assigned(settings, {"camera.azimuth=10", "camera.elevation=0"});
    document = openDocument(makeProject(settings, load(settings)));
    editor.follow(document);
  }

  std::vector<glm::vec3> points() const { return editedMesh(document, kLock).guides.points; }
  glm::vec3 spot(uint32_t point) const { return sightOf(document).cages[0].spots[point]; }

  void drag(uint32_t point, glm::vec2 pixels, Grip grip = Grip::Vertex) {
    editor.beginDrag({.hair = kLock, .point = point}, grip);
    editor.drag(document, pixels / 2.f);
    editor.drag(document, pixels);
    editor.endDrag();
    EXPECT_FALSE(editor.follow(document));
  }

  test::Scratch scratch;
  Document document;
  Editor editor;
};

TEST(Projection, PutsTheTargetInTheMiddleAndTheFieldOfViewAtTheEdge) {
  const Projection projection({.eye = {0, 0, 2}, .fov = 90}, {400, 200});
  EXPECT_EQ(projection.spotOf({0, 0, 0}), glm::vec3(200, 100, 2));
  EXPECT_LT(glm::distance(projection.spotOf({1, 2, 0}), {250, 0, 2}), 1e-3f);
  EXPECT_LT(glm::distance(projection.pointAt({250, 0, 2}), {1, 2, 0}), 1e-5f);
  EXPECT_FALSE(projection.shows(projection.spotOf({0, 0, 3})));
}

TEST(Grip, HoldsSharedVerticesTogetherAndBranchesApart) {
  const HairMesh mesh = test::forkedLock();
  EXPECT_THAT(grippedPoints(mesh, kFrontOfFork, Grip::Vertex), ElementsAre(kFrontOfFork, kItsTwin));
  EXPECT_THAT(grippedPoints(mesh, kFrontOfFork, Grip::Layer), ElementsAre(1, 4, 7, 10, 13, 16, 19, 22));
  EXPECT_THAT(grippedPoints(mesh, kLeftTip, Grip::Layer), ElementsAre(2, 5, 8, 11));
}

TEST_F(Editing, PicksOnlyWhatIsNearAndInSight) {
  const glm::vec2 front = spot(kFrontOfFork);
  EXPECT_EQ(pick(sightOf(document), front + glm::vec2(-3, 2), 5), (Vertex{kLock, kFrontOfFork}));
  EXPECT_FALSE(pick(sightOf(document), front + glm::vec2(0, 6), 5));
  EXPECT_FALSE(pick(sightOf(document), spot(kBackOfFork), 2));
  open(screenAt(1));
  EXPECT_FALSE(pick(sightOf(document), front, 5));
}

TEST_F(Editing, OverlaysMarkWhatNoHeadHides) {
  const auto marks = [&](Overlay overlay) { return marksOf(overlay, document.shown.scene, sightOf(document)); };
  EXPECT_EQ(marks(Overlay::Roots).dots.size(), 40u);
  EXPECT_EQ(marks(Overlay::ControlPoints).dots.size(), 32u * 7);
  EXPECT_FALSE(marks(Overlay::Guides).lines.empty());
  EXPECT_FALSE(marks(Overlay::HairMesh).lines.empty());
  open(screenAt(1));
  for (const Overlay overlay : {Overlay::HairMesh, Overlay::Guides, Overlay::ControlPoints, Overlay::Roots}) {
    EXPECT_EQ(marks(overlay).lines.size() + marks(overlay).dots.size(), 0u);
  }
}

TEST_F(Editing, TheVertexAndTheHairFollowThePointerAndTheCameraStays) {
  const LookAt camera = document.shown.lookAt;
  const glm::vec3 before = spot(kFrontOfFork);
  drag(kFrontOfFork, {150, -20});
  EXPECT_EQ(document.shown.lookAt, camera);
  EXPECT_LT(glm::distance(spot(kFrontOfFork), before + glm::vec3(150, -20, 0)), 1e-2f);
  EXPECT_EQ(points()[kItsTwin], points()[kFrontOfFork]);
  EXPECT_EQ(pathsOf(*placed<Groom>(document.shown.scene)[0].shape).points, points());
}

TEST_F(Editing, UndoAndRedoRetraceEachDragExactly) {
  const auto original = points();
  drag(kFrontOfFork, {30, 0});
  const auto first = points();
  drag(kLeftTip, {0, 30}, Grip::Layer);
  const auto second = points();
  editor.undo(document);
  EXPECT_EQ(points(), first);
  editor.redo(document);
  EXPECT_EQ(points(), second);
  for (int i = 0; i < 3; ++i) editor.undo(document);
  EXPECT_EQ(points(), original);
  EXPECT_FALSE(editor.unsaved());
  drag(kLeftTip, {5, 5});
  EXPECT_FALSE(editor.canRedo());
}

TEST_F(Editing, AClickOrACancelledDragIsNoEdit) {
  const auto original = points();
  drag(kLeftTip, {0, 0});
  editor.beginDrag({.hair = kLock, .point = kLeftTip}, Grip::Layer);
  editor.drag(document, {20, 20});
  editor.cancelDrag(document);
  EXPECT_EQ(points(), original);
  EXPECT_FALSE(editor.canUndo() || editor.unsaved());
}

TEST_F(Editing, ReloadingDropsTheHistory) {
  drag(kLeftTip, {5, 5});
  open({});
  EXPECT_FALSE(editor.canUndo() || editor.unsaved());
}

TEST_F(Editing, SavesBesideTheFileWithItsHead) {
  drag(kLeftTip, {5, 5});
  EXPECT_THROW(editor.save(document, kLock, scratch / "no-such-folder/lock.obj"), Error);
  EXPECT_TRUE(editor.unsaved());

  const std::filesystem::path path = editor.suggestedPath(document, kLock);
  EXPECT_EQ(path, scratch / "lock-edited.obj");
  editor.save(document, kLock, path);
  EXPECT_FALSE(editor.unsaved());
  EXPECT_FALSE(editor.wouldOverwrite(kLock, path));
  EXPECT_TRUE(editor.wouldOverwrite(kLock, scratch / "lock.obj"));
  const test::Contents saved = test::readContents(path);
  EXPECT_EQ(saved.hairMesh().guides.points, points());
  EXPECT_EQ(saved.solid().positions, screenAt(-2).positions);

  editor.undo(document);
  EXPECT_TRUE(editor.unsaved());
}

}  // namespace
}  // namespace ringlet::viewer
