// A library to preload, which makes the real driver fail. RINGLET_FAULT is "lost" or "memory". The fault starts once
// the file that RINGLET_FAULT_FILE names exists, or else after a few compute passes.
#include <dlfcn.h>
#include <glad/gl.h>
#include <unistd.h>

#include <cstdlib>
#include <string_view>
#include <utility>

namespace {

using Function = void (*)();

PFNGLDISPATCHCOMPUTEPROC dispatchCompute;
PFNGLGETERRORPROC getError;
PFNGLNAMEDBUFFERSTORAGEPROC namedBufferStorage;
int dispatches = 0;
GLenum pending = GL_NO_ERROR;

bool hasFault(std::string_view kind) {
  const char *fault = std::getenv("RINGLET_FAULT"), *file = std::getenv("RINGLET_FAULT_FILE");
  return fault && fault == kind && (file ? access(file, F_OK) == 0 : dispatches > 2);
}

void faultyDispatch(GLuint x, GLuint y, GLuint z) {
  ++dispatches;
  hasFault("lost") ? void(pending = GL_CONTEXT_LOST) : dispatchCompute(x, y, z);
}

void faultyStorage(GLuint buffer, GLsizeiptr size, const void* data, GLbitfield flags) {
  hasFault("memory") ? void(pending = GL_OUT_OF_MEMORY) : namedBufferStorage(buffer, size, data, flags);
}

GLenum faultyError() { return pending != GL_NO_ERROR ? std::exchange(pending, GL_NO_ERROR) : getError(); }
GLenum faultyResetStatus() { return hasFault("lost") ? GL_UNKNOWN_CONTEXT_RESET : GL_NO_ERROR; }

template <class Pointer>
Function replaced(Function real, Pointer& kept, Pointer faulty) {
  kept = reinterpret_cast<Pointer>(real);
  return reinterpret_cast<Function>(faulty);
}

Function lookUp(const char* loader, std::string_view name) {
  const Function real = reinterpret_cast<Function (*)(const char*)>(dlsym(RTLD_NEXT, loader))(name.data());
  if (name == "glDispatchCompute") return replaced(real, dispatchCompute, faultyDispatch);
  if (name == "glNamedBufferStorage") return replaced(real, namedBufferStorage, faultyStorage);
  if (name == "glGetError") return replaced(real, getError, faultyError);
  return name == "glGetGraphicsResetStatus" ? reinterpret_cast<Function>(faultyResetStatus) : real;
}

}  // namespace

extern "C" Function eglGetProcAddress(const char* name) { return lookUp("eglGetProcAddress", name); }
extern "C" Function glfwGetProcAddress(const char* name) { return lookUp("glfwGetProcAddress", name); }
