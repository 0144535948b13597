#pragma once

// Marks what the shared library exports. Everything else in it is hidden.
#if defined(__GNUC__) && !defined(_WIN32)
#define RINGLET_API __attribute__((visibility("default")))
#else
#define RINGLET_API
#endif
