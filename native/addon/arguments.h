// Reading what JavaScript passes. None of these runs any JavaScript, so a span stays good until the call
// returns.
#pragma once
#define NAPI_VERSION 8
#ifdef _WIN32
#define NAPI_EXTERN
#endif
#include <node_api.h>
#include "../job.h"

typedef struct {
  uint8_t *bytes; // Never NULL.
  size_t length;
} Span;

// A detached or empty buffer may have no address.
static inline Span span_of(void *bytes, size_t length) {
  static uint8_t nothing;
  return bytes == NULL ? (Span){&nothing, 0} : (Span){bytes, length};
}

// Reads an ArrayBuffer, or returns false.
static inline bool read_buffer(napi_env env, napi_value value, Span *span) {
  void *bytes = NULL;
  size_t length = 0;
  if (napi_get_arraybuffer_info(env, value, &bytes, &length) != napi_ok) return false;
  *span = span_of(bytes, length);
  return true;
}

// Reads a Uint8Array, or returns false.
static inline bool read_bytes(napi_env env, napi_value value, Span *span) {
  napi_typedarray_type type = napi_int8_array;
  void *bytes = NULL;
  size_t length = 0;
  if (napi_get_typedarray_info(env, value, &type, &length, &bytes, NULL, NULL) != napi_ok) return false;
  *span = span_of(bytes, length);
  return type == napi_uint8_array;
}

// The largest integer that JavaScript holds exactly.
#define MAX_SAFE_INTEGER (((size_t)1 << 53) - 1)

// Reads a whole number from `least` to `most`, or returns false.
static inline bool read_size(napi_env env, napi_value value, size_t least, size_t most, size_t *size) {
  double number = -1;
  if (napi_get_value_double(env, value, &number) != napi_ok) return false;
  if (!(number >= (double)(int64_t)least && number <= (double)(int64_t)most)) return false;
  *size = (size_t)(int64_t)number;
  return (double)(int64_t)number == number;
}

// Throws. The library never passes what is refused.
static inline napi_value refuse(napi_env env) {
  napi_throw_error(env, NULL, "keccak-sponge: the addon refused its arguments");
  return NULL;
}

// The functions that JavaScript gets, as src/core/backend/native/addon.ts describes them. Their data is an
// `Accelerator`.
napi_value run_table(napi_env env, napi_callback_info info);
napi_value run_table_on(napi_env env, napi_callback_info info);
napi_value run_on_chunks(napi_env env, napi_callback_info info);
napi_value run_on_blocks(napi_env env, napi_callback_info info);
napi_value digest_file(napi_env env, napi_callback_info info);
