#pragma once

#include <gmock/gmock.h>
#include <sys/wait.h>

#include <cstdlib>

#include "support/files.hpp"

namespace ringlet::test {

struct Outcome {
  int status = 0;  // -1 if the program crashed
  std::string out, err;
};

// Runs the real program as a user would: from a shell, with no display, in a folder that holds lock.obj (a hair mesh)
// and plate.obj (a mesh with no hair).
class Program : public testing::Test {
 protected:
  Program() {
    std::filesystem::copy(fixture("hair-meshes/lock_open_root.obj"), folder / "lock.obj");
    folder.write("plate.obj", "o Head\nv 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\n");
  }

  Outcome run(const std::string& arguments, const std::string& environment = "") const {
    const std::string command = "cd '" + folder.folder().string() +
                                "' && exec env -u DISPLAY -u WAYLAND_DISPLAY RINGLET_GL_DEBUG=1 " + environment +
                                " '" RINGLET_PROGRAM "' >stdout 2>stderr " + arguments;
    const int status = std::system(command.c_str());
    Outcome outcome{WIFEXITED(status) ? WEXITSTATUS(status) : -1, contents("stdout"), contents("stderr")};
    EXPECT_THAT(outcome.err, testing::Not(testing::HasSubstr("OpenGL error"))) << arguments;
    return outcome;
  }

  // Returns standard output.
  std::string succeed(const std::string& arguments) const {
    const Outcome outcome = run(arguments);
    EXPECT_EQ(outcome.status, 0) << arguments << '\n' << outcome.err;
    return outcome.out;
  }

  // Expects no results, and one line of explanation.
  void expectFailure(int status, const std::string& arguments, const std::string& words,
                     const std::string& environment = "") const {
    SCOPED_TRACE(arguments);
    const Outcome outcome = run(arguments, environment);
    EXPECT_EQ(outcome.status, status);
    EXPECT_EQ(outcome.out, "");
    EXPECT_THAT(outcome.err, testing::HasSubstr(words));
    EXPECT_EQ(outcome.err.find('\n') + 1, outcome.err.size()) << outcome.err;
  }

  std::string contents(const std::string& name) const { return contentsOf(folder / name); }

  Scratch folder;
};

}  // namespace ringlet::test
