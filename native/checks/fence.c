// An addon for the checks alone. It makes buffers beside which any access faults, which a sanitizer cannot do
// for memory that JavaScript allocates.
#include <sys/mman.h>
#include <unistd.h>
#include "../addon/arguments.h"

// Returns an ArrayBuffer of the size given, with a forbidden page right after it, and one before its first
// page. It is never freed.
static napi_value fenced(napi_env env, napi_callback_info info) {
  size_t given = 1;
  napi_value argument = NULL;
  size_t size = 0;
  if (napi_get_cb_info(env, info, &given, &argument, NULL, NULL) != napi_ok) return refuse(env);
  if (!read_size(env, argument, 1, INT32_MAX, &size)) return refuse(env);
  const size_t page = (size_t)sysconf(_SC_PAGESIZE);
  const size_t room = (size + page - 1) / page * page;
  uint8_t *all = mmap(NULL, room + 2 * page, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (all == MAP_FAILED || mprotect(all + page, room, PROT_READ | PROT_WRITE) != 0) return refuse(env);
  napi_value buffer = NULL;
  napi_create_external_arraybuffer(env, all + page + room - size, size, NULL, NULL, &buffer);
  return buffer;
}

NAPI_MODULE_EXPORT napi_value napi_register_module_v1(napi_env env, napi_value exports) {
  napi_create_function(env, "fenced", NAPI_AUTO_LENGTH, fenced, NULL, &exports);
  return exports;
}
