// An import table would tie the addon to a program named node.exe, so Node-API is looked up in whichever runs
// it.
#ifndef __clang__
#error "on Windows, gcc does not align vectors on the stack: use clang"
#endif

#define WIN32_LEAN_AND_MEAN
#include <windows.h>
#include "os.h"

// clang-format off
#define NODE_API(X) \
  X(napi_create_array) X(napi_create_arraybuffer) X(napi_create_async_work) \
  X(napi_create_function) X(napi_create_object) X(napi_create_promise) \
  X(napi_create_string_utf8) X(napi_create_uint32) X(napi_delete_async_work) \
  X(napi_get_arraybuffer_info) X(napi_get_cb_info) X(napi_get_typedarray_info) \
  X(napi_get_undefined) X(napi_get_value_double) X(napi_queue_async_work) \
  X(napi_resolve_deferred) X(napi_set_element) X(napi_set_named_property) \
  X(napi_throw_error)
// clang-format on

// Defines a function that jumps to the host's, with its arguments as they are.
#define FORWARD(name)  \
  FARPROC host_##name; \
  __asm__(".text\n .globl " #name "\n" #name ": jmp *host_" #name "(%rip)");
NODE_API(FORWARD)

static HANDLE (*handle_of)(int);

bool os_link(void) {
  HMODULE host = GetModuleHandleA(NULL);
  bool has_all = true;
#define FIND(name)                           \
  host_##name = GetProcAddress(host, #name); \
  has_all = has_all && host_##name != NULL;
  NODE_API(FIND)
  handle_of = (HANDLE(*)(int))(void (*)(void))GetProcAddress(host, "uv_get_osfhandle");
  return has_all;
}

void *os_allocate(size_t size) { return HeapAlloc(GetProcessHeap(), 0, size); }

void os_free(void *memory) { HeapFree(GetProcessHeap(), 0, memory); }

// `ReadFile` moves its handle's position even when it is given one, so the file is opened again.
intptr_t os_open(int32_t file) {
  if (handle_of == NULL) return -1;
  return (intptr_t)ReOpenFile(handle_of(file), GENERIC_READ,
                              FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, 0);
}

// NOLINTBEGIN(performance-no-int-to-ptr)
void os_close(intptr_t handle) {
  if (handle != -1) CloseHandle((HANDLE)handle);
}

size_t os_read_at(intptr_t handle, uint8_t *buffer, size_t size, int64_t position) {
  OVERLAPPED place = {.Offset = (DWORD)position, .OffsetHigh = (DWORD)((uint64_t)position >> 32)};
  DWORD count = 0;
  return ReadFile((HANDLE)handle, buffer, (DWORD)size, &count, &place) ? count : 0;
}
// NOLINTEND(performance-no-int-to-ptr)

// With no C library there is nothing to set up, but the loader must have an entry.
// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
BOOL WINAPI _DllMainCRTStartup(HINSTANCE library, DWORD reason, void *reserved) {
  (void)library;
  (void)reason;
  (void)reserved;
  return TRUE;
}
