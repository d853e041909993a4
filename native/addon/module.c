// The entry of the addon. It keeps no state, so any number of threads and copies of the library can share it.
#include "arguments.h"
#include "../os/os.h"

static bool set_function(napi_env env, napi_value object, const char *name, napi_callback function,
                         const Accelerator *accelerator) {
  napi_value value = NULL;
  return napi_create_function(env, name, NAPI_AUTO_LENGTH, function, (void *)accelerator, &value) ==
             napi_ok &&
         napi_set_named_property(env, object, name, value) == napi_ok;
}

static bool describe(napi_env env, const Accelerator *accelerator, napi_value *object) {
  napi_value name = NULL;
  napi_value slots = NULL;
  return napi_create_object(env, object) == napi_ok &&
         napi_create_string_utf8(env, accelerator->name, NAPI_AUTO_LENGTH, &name) == napi_ok &&
         napi_set_named_property(env, *object, "name", name) == napi_ok &&
         napi_create_uint32(env, (uint32_t)accelerator->wide->slots, &slots) == napi_ok &&
         napi_set_named_property(env, *object, "slots", slots) == napi_ok &&
         set_function(env, *object, "run", run_table, accelerator) &&
         set_function(env, *object, "runOn", run_table_on, accelerator) &&
         set_function(env, *object, "runOnChunks", run_on_chunks, accelerator) &&
         set_function(env, *object, "runOnBlocks", run_on_blocks, accelerator) &&
         set_function(env, *object, "digestFile", digest_file, accelerator);
}

// Exports an array of the accelerators that can run here.
NAPI_MODULE_EXPORT napi_value napi_register_module_v1(napi_env env, napi_value exports) {
  napi_value list = NULL;
  if (!os_link() || napi_create_array(env, &list) != napi_ok) return exports;
  size_t count = 0;
  const Accelerator *accelerators = supported_accelerators(&count);
  for (uint32_t i = 0; i < count; i++) {
    napi_value item = NULL;
    if (!describe(env, accelerators + i, &item) || napi_set_element(env, list, i, item) != napi_ok) break;
  }
  return list;
}
