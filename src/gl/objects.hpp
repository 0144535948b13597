#pragma once

#include <glad/gl.h>

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "ringlet/image.hpp"

namespace ringlet::gl {

// Owns one OpenGL object, and counts it and its memory.
class Handle {
 public:
  using Deleter = void (*)(GLuint);

  Handle() = default;
  Handle(GLuint name, Deleter deleter, size_t bytes = 0);
  Handle(Handle&& other) noexcept { swap(other); }
  Handle& operator=(Handle&& other) noexcept;
  ~Handle();

  GLuint name() const { return name_; }
  size_t bytes() const { return bytes_; }

 private:
  void swap(Handle& other) noexcept;

  GLuint name_ = 0;
  Deleter deleter_ = nullptr;
  size_t bytes_ = 0;
};

class Buffer {
 public:
  Buffer() = default;
  explicit Buffer(size_t bytes);  // of zeros
  template <class T>
  explicit Buffer(const std::vector<T>& values) : Buffer(values.size() * sizeof(T), values.data()) {}

  GLuint name() const { return handle_.name(); }
  size_t bytes() const { return handle_.bytes(); }

  // Replaces the buffer with one of zeros if it is too small. Returns whether it did.
  bool reserve(size_t size);
  void copy(const Buffer& other) const;  // all of it, to this one's start
  void clear() const;
  void fill(uint32_t value, size_t words, size_t firstWord = 0) const;
  void write(size_t offset, size_t size, const void* data) const;
  template <class T>
  void write(size_t firstElement, std::span<const T> values) const {
    write(firstElement * sizeof(T), values.size_bytes(), values.data());
  }
  // Makes room for the values and writes them at the start.
  template <class T>
  void assign(std::span<const T> values) {
    reserve(values.size_bytes());
    write(0, values);
  }
  // Waits for the GPU.
  template <class T>
  void read(std::span<T> values) const {
    readBytes(values.size_bytes(), values.data());
  }

  void bindStorage(GLuint binding) const { glBindBufferBase(GL_SHADER_STORAGE_BUFFER, binding, name()); }
  void bindUniforms(GLuint binding) const { glBindBufferBase(GL_UNIFORM_BUFFER, binding, name()); }
  void bindUniforms(GLuint binding, size_t offset, size_t size) const {
    glBindBufferRange(GL_UNIFORM_BUFFER, binding, name(), offset, size);
  }

 private:
  Buffer(size_t bytes, const void* data);
  void readBytes(size_t size, void* data) const;

  Handle handle_;
};

// Filtered linearly where its format allows, and clamped at its edges.
class Texture {
 public:
  Texture() = default;
  Texture(GLenum target, GLenum format, glm::ivec3 size);
  Texture(GLenum format, const Buffer& buffer);  // a view of the buffer
  explicit Texture(const Image& image);          // sRGB, with mipmaps; it repeats, and T runs from the top row down

  GLuint name() const { return handle_.name(); }
  glm::ivec3 size() const { return size_; }

  // Replaces the texture if it has another size or format.
  void resize(GLenum target, GLenum format, glm::ivec3 size);
  void resize(GLenum format, glm::ivec2 size) { resize(GL_TEXTURE_2D, format, {size, 1}); }

  // These two set a 2D texture that is not of integers: all of it, or a rectangle.
  void clear(glm::vec4 value) const { clear(value, {0, 0}, size_); }
  void clear(glm::vec4 value, glm::ivec2 offset, glm::ivec2 size) const;

  // Sets a box of an R32UI texture.
  void fill(uint32_t value, glm::ivec3 offset, glm::ivec3 size) const;

  void bindSampler(GLuint unit) const { glBindTextureUnit(unit, name()); }
  void bindImage(GLuint unit) const { glBindImageTexture(unit, name(), 0, GL_TRUE, 0, GL_READ_WRITE, format_); }

 private:
  Handle handle_;
  GLenum format_ = 0;
  glm::ivec3 size_{0};
};

// An array that shaders read by texelFetch. It can be far larger than a storage buffer.
class Table {
 public:
  explicit Table(GLenum format) : format_(format) { reserve(1); }

  // As Buffer::reserve. Throws Error if the driver cannot address that many texels.
  bool reserve(size_t texels);
  size_t capacity() const;  // in texels
  const Buffer& buffer() const { return buffer_; }
  const Texture& texture() const { return texture_; }

 private:
  GLenum format_;
  Buffer buffer_;
  Texture texture_;
};

// Reads a texture's base level as it is, whatever filters and comparison mode the texture itself has.
class PlainSampler {
 public:
  PlainSampler();

  void bind(GLuint unit) const { glBindSampler(unit, handle_.name()); }

 private:
  Handle handle_;
};

class Framebuffer {
 public:
  Framebuffer();

  // Attaches the textures, any of which may be null, and binds the framebuffer with a viewport of the given size.
  void bind(const Texture* colour, const Texture* depth, glm::ivec2 size, const Texture* secondColour = nullptr) const;
  GLuint name() const { return handle_.name(); }

 private:
  Handle handle_;
};

class VertexArray {
 public:
  VertexArray();

  // Reads one attribute from the buffer. Integer types arrive normalised.
  void attribute(GLuint location, const Buffer& buffer, GLint size, GLenum type, GLsizei stride, GLuint offset) const;
  // Reads a mat4 for each instance, into four locations from this one.
  void instanceMatrix(GLuint location, const Buffer& buffer) const;
  void indices(const Buffer& buffer) const { glVertexArrayElementBuffer(handle_.name(), buffer.name()); }
  void bind() const { glBindVertexArray(handle_.name()); }

 private:
  Handle handle_;
};

// The time at which the GPU reaches the place where the query was made.
class Query {
 public:
  Query();

  bool ready() const;
  uint64_t nanoseconds() const;

 private:
  Handle handle_;
};

int64_t limit(GLenum name);

}  // namespace ringlet::gl
