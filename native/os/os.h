// The little that the addon needs from the system. It links to no C library, and takes these from the
// process.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Finds the functions of Node-API. If this fails, none may be called.
bool os_link(void);

// Returns NULL if there is no room.
void *os_allocate(size_t size);
void os_free(void *memory);

// Gives a handle of the file with Node's descriptor `file`, through which no read moves that descriptor.
intptr_t os_open(int32_t file);
void os_close(intptr_t handle);

// Reads up to `size` bytes at `position`. Returns 0 for any error, one of `os_open` too.
size_t os_read_at(intptr_t handle, uint8_t *buffer, size_t size, int64_t position);
