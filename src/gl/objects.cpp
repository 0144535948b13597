#include "gl/objects.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <bit>
#include <cassert>

#include "gl/context.hpp"
#include "ringlet/error.hpp"

namespace ringlet::gl {
namespace {

std::atomic<size_t> totalBytes = 0;
std::atomic<size_t> totalObjects = 0;
std::atomic<uint64_t> allocationsSoFar = 0;
std::atomic<uint64_t> uploadedSoFar = 0;
thread_local size_t threadsBytes = 0;  // only its changes mean anything, so it may wrap round

size_t texelBytes(GLenum format) {
  switch (format) {
    case GL_RGBA32F:
    case GL_RGBA32UI: return 16;
    case GL_RGB32F: return 12;
    case GL_RGBA16F:
    case GL_RG32F:
    case GL_RG32UI: return 8;
    default: return 4;
  }
}

bool isInteger(GLenum format) { return format == GL_R32UI || format == GL_RG32UI || format == GL_RGBA32UI; }

// Allocation can fail through no fault of ours, and using an object that has no storage would crash. Mesa keeps only
// the first error, so any that is pending, the host's included, is read beforehand.
template <class Allocate>
void allocate(size_t bytes, Allocate call) {
  checkErrors();
  call();
  checkErrors(bytes);
}

Handle newTexture(GLenum target, size_t bytes) {
  GLuint name = 0;
  glCreateTextures(target, 1, &name);
  return {name, [](GLuint texture) { glDeleteTextures(1, &texture); }, bytes};
}

}  // namespace

size_t allocatedBytes() { return totalBytes; }
size_t liveObjects() { return totalObjects; }
Traffic traffic() { return {allocationsSoFar, uploadedSoFar}; }

MemoryMeter::MemoryMeter(size_t& total) : total_(total), start_(threadsBytes) {}
MemoryMeter::~MemoryMeter() { total_ += threadsBytes - start_; }

int64_t limit(GLenum name) {
  GLint64 value = 0;
  glGetInteger64v(name, &value);
  return value;
}

Handle::Handle(GLuint name, Deleter deleter, size_t bytes) : name_(name), deleter_(deleter), bytes_(bytes) {
  totalBytes += bytes_;
  threadsBytes += bytes_;
  ++totalObjects;
  if (bytes_ > 0) ++allocationsSoFar;
}

Handle& Handle::operator=(Handle&& other) noexcept {
  Handle(std::move(other)).swap(*this);
  return *this;
}

Handle::~Handle() {
  if (!deleter_) return;
  deleter_(name_);
  totalBytes -= bytes_;
  threadsBytes -= bytes_;
  --totalObjects;
}

void Handle::swap(Handle& other) noexcept {
  std::swap(name_, other.name_);
  std::swap(deleter_, other.deleter_);
  std::swap(bytes_, other.bytes_);
}

Buffer::Buffer(size_t bytes) : Buffer(bytes, nullptr) { clear(); }

Buffer::Buffer(size_t bytes, const void* data) {
  if (bytes == 0) {  // OpenGL refuses an empty buffer
    bytes = 16;
    data = nullptr;
  }
  GLuint name = 0;
  glCreateBuffers(1, &name);
  handle_ = Handle(
      name, [](GLuint buffer) { glDeleteBuffers(1, &buffer); }, bytes);
  allocate(bytes, [&] { glNamedBufferStorage(name, static_cast<GLsizeiptr>(bytes), data, GL_DYNAMIC_STORAGE_BIT); });
  if (data) uploadedSoFar += bytes;
}

bool Buffer::reserve(size_t size) {
  if (name() != 0 && size <= bytes()) return false;
  *this = Buffer();  // so that the two are never held at once
  *this = Buffer(size);
  return true;
}

void Buffer::clear() const {
  assert(bytes() % 4 == 0);
  glClearNamedBufferData(name(), GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT, nullptr);
}

void Buffer::fill(uint32_t value, size_t words, size_t firstWord) const {
  glClearNamedBufferSubData(name(), GL_R32UI, firstWord * sizeof value, words * sizeof value, GL_RED_INTEGER,
                            GL_UNSIGNED_INT, &value);
}

void Buffer::copy(const Buffer& other) const { glCopyNamedBufferSubData(other.name(), name(), 0, 0, other.bytes()); }

// Through a staging buffer, since a driver may move one that is often read into the host's memory, where atomics crawl.
void Buffer::readBytes(size_t size, void* data) const {
  if (size == 0) return;
  GLuint staging = 0;
  glCreateBuffers(1, &staging);
  const Handle owner(staging, [](GLuint buffer) { glDeleteBuffers(1, &buffer); });
  const auto bytes = static_cast<GLsizeiptr>(size);
  allocate(size, [&] { glNamedBufferStorage(staging, bytes, nullptr, GL_MAP_READ_BIT | GL_CLIENT_STORAGE_BIT); });
  glMemoryBarrier(GL_BUFFER_UPDATE_BARRIER_BIT);
  glCopyNamedBufferSubData(name(), staging, 0, 0, bytes);
  glGetNamedBufferSubData(staging, 0, bytes, data);
  checkErrors();
}

void Buffer::write(size_t offset, size_t size, const void* data) const {
  if (size > 0) glNamedBufferSubData(name(), offset, size, data);
  uploadedSoFar += size;
}

Texture::Texture(GLenum target, GLenum format, glm::ivec3 size)
    : handle_(newTexture(target, texelBytes(format) * size.x * size.y * size.z)), format_(format), size_(size) {
  allocate(handle_.bytes(), [&] {
    target == GL_TEXTURE_2D ? glTextureStorage2D(name(), 1, format, size.x, size.y)
                            : glTextureStorage3D(name(), 1, format, size.x, size.y, size.z);
  });
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) {
    glTextureParameteri(name(), filter, isInteger(format) ? GL_NEAREST : GL_LINEAR);
  }
  for (const GLenum axis : {GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R}) {
    glTextureParameteri(name(), axis, GL_CLAMP_TO_EDGE);
  }
}

Texture::Texture(GLenum format, const Buffer& buffer) : handle_(newTexture(GL_TEXTURE_BUFFER, 0)), format_(format) {
  glTextureBuffer(name(), format, buffer.name());
}

Texture::Texture(const Image& image)
    : handle_(newTexture(GL_TEXTURE_2D, image.rgba.size() * 4 / 3)),
      format_(GL_SRGB8_ALPHA8),
      size_(image.width, image.height, 1) {
  const auto levels = static_cast<GLsizei>(std::bit_width(static_cast<unsigned>(std::max(size_.x, size_.y))));
  allocate(handle_.bytes(), [&] { glTextureStorage2D(name(), levels, format_, size_.x, size_.y); });
  glTextureSubImage2D(name(), 0, 0, 0, size_.x, size_.y, GL_RGBA, GL_UNSIGNED_BYTE, image.rgba.data());
  uploadedSoFar += image.rgba.size();
  glGenerateTextureMipmap(name());
  glTextureParameteri(name(), GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void Texture::resize(GLenum target, GLenum format, glm::ivec3 size) {
  if (format == format_ && size == size_) return;
  *this = Texture();
  *this = Texture(target, format, size);
}

void Texture::clear(glm::vec4 value, glm::ivec2 offset, glm::ivec2 size) const {
  glClearTexSubImage(name(), 0, offset.x, offset.y, 0, size.x, size.y, 1, GL_RGBA, GL_FLOAT, &value);
}

void Texture::fill(uint32_t value, glm::ivec3 offset, glm::ivec3 size) const {
  glClearTexSubImage(name(), 0, offset.x, offset.y, offset.z, size.x, size.y, size.z, GL_RED_INTEGER, GL_UNSIGNED_INT,
                     &value);
}

size_t Table::capacity() const { return buffer_.bytes() / texelBytes(format_); }

bool Table::reserve(size_t texels) {
  if (buffer_.name() != 0 && texels * texelBytes(format_) <= buffer_.bytes()) return false;
  const auto most = static_cast<size_t>(limit(GL_MAX_TEXTURE_BUFFER_SIZE));
  if (texels > most) {
    throw Error(fmt::format("the scene needs a table of {} entries, and this graphics driver allows {}", texels, most));
  }
  texture_ = Texture();
  buffer_.reserve(texels * texelBytes(format_));
  texture_ = Texture(format_, buffer_);
  return true;
}

PlainSampler::PlainSampler() {
  GLuint name = 0;
  glCreateSamplers(1, &name);
  handle_ = Handle(name, [](GLuint sampler) { glDeleteSamplers(1, &sampler); });
  for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER})
    glSamplerParameteri(name, filter, GL_NEAREST);
}

Framebuffer::Framebuffer() {
  GLuint name = 0;
  glCreateFramebuffers(1, &name);
  handle_ = Handle(name, [](GLuint framebuffer) { glDeleteFramebuffers(1, &framebuffer); });
}

void Framebuffer::bind(const Texture* colour, const Texture* depth, glm::ivec2 size,
                       const Texture* secondColour) const {
  glNamedFramebufferTexture(name(), GL_COLOR_ATTACHMENT0, colour ? colour->name() : 0, 0);
  glNamedFramebufferTexture(name(), GL_DEPTH_ATTACHMENT, depth ? depth->name() : 0, 0);
  glNamedFramebufferTexture(name(), GL_COLOR_ATTACHMENT1, secondColour ? secondColour->name() : 0, 0);
  const GLenum outputs[] = {colour ? GLenum{GL_COLOR_ATTACHMENT0} : GL_NONE,
                            secondColour ? GLenum{GL_COLOR_ATTACHMENT1} : GL_NONE};
  glNamedFramebufferDrawBuffers(name(), 2, outputs);
  if (!colour && !depth) {
    glNamedFramebufferParameteri(name(), GL_FRAMEBUFFER_DEFAULT_WIDTH, size.x);
    glNamedFramebufferParameteri(name(), GL_FRAMEBUFFER_DEFAULT_HEIGHT, size.y);
  }
  glBindFramebuffer(GL_FRAMEBUFFER, name());
  glViewportIndexedf(0, 0, 0, static_cast<float>(size.x), static_cast<float>(size.y));
}

VertexArray::VertexArray() {
  GLuint name = 0;
  glCreateVertexArrays(1, &name);
  handle_ = Handle(name, [](GLuint array) { glDeleteVertexArrays(1, &array); });
}

void VertexArray::attribute(GLuint location, const Buffer& buffer, GLint size, GLenum type, GLsizei stride,
                            GLuint offset) const {
  glEnableVertexArrayAttrib(handle_.name(), location);
  glVertexArrayAttribFormat(handle_.name(), location, size, type, type != GL_FLOAT, 0);
  glVertexArrayVertexBuffer(handle_.name(), location, buffer.name(), offset, stride);
}

void VertexArray::instanceMatrix(GLuint location, const Buffer& buffer) const {
  constexpr GLuint kColumn = 4 * sizeof(float);
  for (GLuint i = 0; i < 4; ++i) {
    attribute(location + i, buffer, 4, GL_FLOAT, 4 * kColumn, i * kColumn);
    glVertexArrayBindingDivisor(handle_.name(), location + i, 1);
  }
}

Query::Query() {
  GLuint name = 0;
  glCreateQueries(GL_TIMESTAMP, 1, &name);
  handle_ = Handle(name, [](GLuint query) { glDeleteQueries(1, &query); });
  glQueryCounter(name, GL_TIMESTAMP);
}

bool Query::ready() const {
  GLint available = 0;
  glGetQueryObjectiv(handle_.name(), GL_QUERY_RESULT_AVAILABLE, &available);
  return available != 0;
}

uint64_t Query::nanoseconds() const {
  GLuint64 time = 0;
  glGetQueryObjectui64v(handle_.name(), GL_QUERY_RESULT, &time);
  return time;
}

}  // namespace ringlet::gl
