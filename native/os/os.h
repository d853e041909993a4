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

// Reads up to `size` bytes at `position` of the file with Node's descriptor `file`. Returns 0 for any error.
size_t os_read_at(int32_t file, uint8_t *buffer, size_t size, int64_t position);
