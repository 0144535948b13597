#include "viewer/document/document.hpp"

#include <gmock/gmock.h>

#include <thread>

#include "support/files.hpp"
#include "viewer/document/session.hpp"
#include "viewer/editing/lab.hpp"

namespace ringlet::viewer {
namespace {

Document smallHero() {
  static const Loaded loaded = load({});
  return openDocument(makeProject({.strands = 100}, loaded));
}

void assignIn(Document& document, std::string_view assignment) {
  Settings settings = document.settings;
  assign(settings, assignment);
  edit(document, settings);
}

TEST(Document, AFailedEditSaysWhyAndKeepsTheScene) {
  Document document = smallHero();
  const Document before = document;
  assignIn(document, "scene.files=no-such-hair.obj");
  Session session(document, "", [] { return false; });
  while (session.update(0)) std::this_thread::yield();
  EXPECT_THAT(document.error, testing::HasSubstr("no-such-hair.obj"));
  EXPECT_EQ(document.settings, before.settings);
  EXPECT_EQ(document.revision, before.revision);
  EXPECT_EQ(placed<Groom>(document.shown.scene).at(0).shape, placed<Groom>(before.shown.scene).at(0).shape);
}

TEST(Document, OpeningAMeshWithNoHairPointsToThePartsAndTheMenu) {
  const test::Scratch scratch;
  const auto head =
      scratch.write("head.obj", "o Head\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
  Document document = smallHero();
  Session session(document, "", [] { return false; });
  session.open({head.string()});
  while (session.update(0)) std::this_thread::yield();
  EXPECT_THAT(document.error, testing::ContainsRegex("head.obj: .*Under Parts.* choose File > Add a head"));
  EXPECT_THAT(document.error, testing::Not(testing::HasSubstr("--head")));
}

TEST(Document, MovingTheCameraGivesTheRendererNothingToUpload) {
  Document document = smallHero();
  const Groom before = placed<Groom>(document.shown.scene).at(0);
  LookAt camera = document.shown.lookAt;
  camera.eye.x += 1;
  moveCamera(document, camera);
  EXPECT_EQ(document.shown.lookAt, camera);
  EXPECT_EQ(placed<Groom>(document.shown.scene).at(0).shape, before.shape);
  EXPECT_EQ(placed<Groom>(document.shown.scene).at(0).pose, before.pose);
}

TEST(Document, TheAzimuthStillWorksAfterADrag) {
  Document document = smallHero();
  LookAt dragged = document.shown.lookAt;
  dragged.eye.x += 1;
  moveCamera(document, dragged);
  assignIn(document, "camera.azimuth=170");
  EXPECT_LT(document.shown.lookAt.eye.z, document.shown.lookAt.target.z);
}

TEST(Document, OnlyTheComparedChoicesKeepTimingsComparable) {
  Document document = smallHero();
  for (const char* choice : {"hair.curve=linear", "picture.pipeline=lines", "picture.lod=off", "hair.strands=50"}) {
    assignIn(document, choice);
  }
  EXPECT_EQ(document.revision, 4u);
  EXPECT_EQ(document.conditions, 0u);
  assignIn(document, "hair.segments=7");
  EXPECT_EQ(document.conditions, 1u);
}

TEST(Lab, ANewPointGoesWhereItLengthensThePolygonLeast) {
  const auto indexOf = [](glm::dvec2 place, bool closed, bool atEnd = false) {
    Lab lab{{{0, 0}, {4, 0}, {4, 4}, {0, 4}}, closed};
    return addPoint(lab, place, atEnd);
  };
  EXPECT_EQ(indexOf({5, 2}, false), 2);
  EXPECT_EQ(indexOf({5, 2}, false, true), 4);
  EXPECT_EQ(indexOf({-1, 0}, false), 0);
  EXPECT_EQ(indexOf({-1, 1}, true), 4);
}

}  // namespace
}  // namespace ringlet::viewer
