#include "viewer/editing/part_editor.hpp"

#include <gmock/gmock.h>

#include <thread>

#include "app/scene_file/scene_file.hpp"
#include "support/files.hpp"

namespace ringlet::viewer {
namespace {

// eyes.obj has the parts Head, Hair, Eye_L and Eye_R.
class PartEditing : public testing::Test {
 protected:
  void open(Settings settings) {
    settings.strands = 50;
    document = openDocument(makeProject(settings, load(settings, {}, Hairless::Kept)));
    session.emplace(document, "", [] { return false; });
    editor.emplace(document, *session);
  }

  void finishLoading() {
    while (session->update(0)) std::this_thread::yield();
    editor->follow();
  }

  const Part& part(const std::string& name, size_t file = 0) const {
    const std::vector<Part>& parts = document.loaded.files.at(file).parts;
    return parts.at(std::ranges::find(parts, name, &Part::name) - parts.begin());
  }

  void setRole(const std::string& name, PartRole role, size_t file = 0) {
    editor->setRole(document.loaded.files.at(file), part(name, file), role);
  }

  const std::string eyes = test::fixture("odd-files/eyes.obj");
  Document document;
  std::optional<Session> session;
  std::optional<PartEditor> editor;
};

TEST_F(PartEditing, TheLastHairCanBecomeASolidAndComeBack) {
  open({.files = {eyes}});
  const LookAt camera = document.shown.lookAt;
  setRole("Hair", PartRole::Solid);
  finishLoading();
  EXPECT_TRUE(placed<Groom>(document.shown.scene).empty());
  EXPECT_EQ(part("Hair").role, PartRole::Solid);
  EXPECT_THAT(document.error, testing::HasSubstr("Under Parts"));

  setRole("Hair", PartRole::Hair);
  finishLoading();
  EXPECT_EQ(placed<Groom>(document.shown.scene).size(), 1);
  EXPECT_EQ(document.error, "");
  EXPECT_EQ(document.shown.lookAt, camera);
}

TEST_F(PartEditing, AMeshWithNoHairIsFramed) {
  open({.files = {eyes}, .parts = {.solid = {"*"}}});
  const Box bounds = boundsOf(document.shown.scene);
  EXPECT_LT(glm::distance(document.shown.lookAt.target, bounds.centre()), bounds.diagonal() / 4);
  EXPECT_GT(glm::distance(document.shown.lookAt.eye, bounds.centre()), bounds.diagonal() / 2);
}

TEST_F(PartEditing, ClicksDuringALoadAddUpAndAreUndoneOneByOne) {
  open({.files = {eyes}});
  setRole("Eye_L", PartRole::Skipped);
  session->update(0);
  editor->follow();
  EXPECT_EQ(editor->awaited(document.loaded.files[0], part("Eye_L")).role, PartRole::Skipped);
  setRole("Eye_R", PartRole::Skipped);
  finishLoading();
  EXPECT_THAT(document.settings.parts.skip, testing::ElementsAre("=Eye_L", "=Eye_R"));

  editor->undo();
  finishLoading();
  EXPECT_EQ(part("Eye_L").role, PartRole::Skipped);
  EXPECT_EQ(part("Eye_R").role, PartRole::Solid);

  editor->redo();
  session->update(0);
  editor->undo();  // back to what is shown, before the load has ended
  finishLoading();
  EXPECT_EQ(part("Eye_R").role, PartRole::Solid);
  EXPECT_TRUE(editor->canUndo() && editor->canRedo());
}

TEST_F(PartEditing, ACancelledLoadLeavesThePartAsItIsShown) {
  open({.files = {eyes}});
  setRole("Head", PartRole::Skipped);
  session->update(0);
  session->cancelLoading();
  finishLoading();
  EXPECT_EQ(editor->awaited(document.loaded.files[0], part("Head")).role, PartRole::Solid);
  EXPECT_FALSE(editor->canUndo());
}

TEST_F(PartEditing, OnePartOfAWidePatternIsFlippedBack) {
  open({.files = {eyes}, .parts = {.hair = {"Eye_L"}, .flip = {"*"}}});
  editor->flip(document.loaded.files[0], part("Hair"));
  finishLoading();
  EXPECT_FALSE(part("Hair").flipped);
  EXPECT_TRUE(part("Eye_L").flipped);
}

TEST_F(PartEditing, AClickSparesAPartWhoseMaterialHasThatName) {
  const test::Scratch scratch;
  const std::string lines = "v 0 0 0\nv 0 1 0\nv 1 0 0\nv 1 1 0\nusemtl Hair\no Hair\nl 1 2\no Brow\nl 3 4\n";
  open({.files = {scratch.write("a.obj", lines)}});
  editor->flip(document.loaded.files[0], part("Hair"));
  setRole("Hair", PartRole::Skipped);
  finishLoading();
  EXPECT_EQ(part("Hair").role, PartRole::Skipped);
  EXPECT_EQ(part("Brow").role, PartRole::Hair);
  EXPECT_FALSE(part("Brow").flipped);
  EXPECT_THAT(document.loaded.warnings, testing::IsEmpty());
}

TEST_F(PartEditing, AGroomsPartsAreItsOwnAndAreSaved) {
  open({.grooms = {{{.files = {eyes}}}, {{.files = {eyes}}, {100, 0, 0}}}});
  setRole("Hair", PartRole::Solid, 1);
  finishLoading();
  EXPECT_EQ(part("Hair", 0).role, PartRole::Hair);
  EXPECT_EQ(part("Hair", 1).role, PartRole::Solid);
  ASSERT_EQ(placed<Solid>(document.shown.scene).size(), 2);
  EXPECT_EQ(placed<Solid>(document.shown.scene)[1].worldFromNode[3].x, 100);

  const test::Scratch scratch;
  ASSERT_TRUE(session->saveScene(scratch / "a.toml"));
  EXPECT_THAT(readSceneFile(scratch / "a.toml").grooms.at(1).settings.parts.solid, testing::ElementsAre("=Hair"));
}

TEST_F(PartEditing, OpeningAnotherFileEndsTheHistory) {
  open({.files = {eyes}});
  setRole("Head", PartRole::Skipped);
  finishLoading();
  session->open({test::fixture("hair-meshes/lock_open_root.obj")});
  finishLoading();
  EXPECT_FALSE(editor->canUndo() || editor->anyChosen());
}

}  // namespace
}  // namespace ringlet::viewer
