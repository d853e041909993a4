// These three functions are the same in glibc, musl and macOS.
#include <stdlib.h>
#include <unistd.h>
#include "os.h"

bool os_link(void) { return true; }

void *os_allocate(size_t size) { return malloc(size); }

void os_free(void *memory) { free(memory); }

intptr_t os_open(int32_t file) { return file; }

void os_close(intptr_t handle) { (void)handle; }

size_t os_read_at(intptr_t handle, uint8_t *buffer, size_t size, int64_t position) {
  const ssize_t count = pread((int)handle, buffer, size, position);
  return count > 0 ? (size_t)count : 0;
}
