// Digests the leaves in part of a file, on a thread of the host's pool. That thread touches no memory of
// JavaScript's.
#include "arguments.h"
#include "../os/os.h"

// So much is read at a time that it is hashed while it is still in the core's cache.
enum { READ_SIZE = 128 << 10 };

enum { MAX_LEAF_SIZE = 2 << 20, MAX_LEAVES = 1 << 16, CACHE_LINE = 64 };

static const uint8_t ZERO_STATE[STATE_SIZE];

typedef struct {
  const Accelerator *accelerator;
  size_t file, position, count, leaf_size, rate, rounds, suffix, length; // The arguments.
  size_t leaves_a_read;
  size_t done; // How many leaves are digested.
  napi_deferred result;
  napi_async_work work;
  uint8_t bytes[]; // The digests, and then the buffer.
} Reading;

// Returns how many bytes it got before the file ended or failed.
static size_t fill(const Reading *reading, intptr_t handle, uint8_t *buffer, size_t size) {
  const size_t start = reading->position + reading->done * reading->leaf_size;
  size_t filled = 0;
  for (size_t count = 1; count > 0 && filled < size; filled += count) {
    count = os_read_at(handle, buffer + filled, size - filled, (int64_t)(start + filled));
  }
  return filled;
}

static void read_and_digest(napi_env env, void *data) {
  (void)env;
  Reading *reading = data;
  uint8_t *buffer = reading->bytes + reading->count * reading->length;
  buffer += -(uintptr_t)buffer % CACHE_LINE;
  const intptr_t handle = os_open((int32_t)reading->file);
  while (reading->done < reading->count) {
    const size_t left = reading->count - reading->done;
    const size_t count = left < reading->leaves_a_read ? left : reading->leaves_a_read;
    if (fill(reading, handle, buffer, count * reading->leaf_size) < count * reading->leaf_size) break;
    const Job leaf = {ZERO_STATE,
                      NULL,
                      reading->rate,
                      0,
                      buffer,
                      reading->leaf_size,
                      NULL,
                      0,
                      reading->bytes + reading->done * reading->length,
                      reading->length,
                      true,
                      (uint8_t)reading->suffix};
    kernel_for(reading->accelerator, count)->run_chunks(&leaf, count, reading->rounds);
    reading->done += count;
  }
  os_close(handle);
}

typedef uint64_t __attribute__((aligned(1), may_alias)) Word;

static void copy(uint8_t *to, const uint8_t *from, size_t size) {
  size_t at = 0;
  for (; at + 8 <= size; at += 8) *(Word *)(to + at) = *(const Word *)(from + at);
  for (; at < size; at++) to[at] = from[at];
}

static void hand_back(napi_env env, napi_status status, void *data) {
  (void)status;
  Reading *reading = data;
  const size_t size = reading->done * reading->length;
  napi_value result = NULL;
  void *digests = NULL;
  if (napi_create_arraybuffer(env, size, &digests, &result) == napi_ok) {
    copy(digests, reading->bytes, size);
  } else {
    napi_get_undefined(env, &result);
  }
  napi_resolve_deferred(env, reading->result, result);
  napi_delete_async_work(env, reading->work);
  os_free(reading);
}

static bool read_arguments(napi_env env, napi_callback_info info, Reading *reading) {
  size_t given = 8;
  napi_value args[8];
  void *data = NULL;
  if (napi_get_cb_info(env, info, &given, args, NULL, &data) != napi_ok) return false;
  reading->accelerator = data;
  return read_size(env, args[0], 0, INT32_MAX, &reading->file) &&
         read_size(env, args[1], 0, MAX_SAFE_INTEGER, &reading->position) &&
         read_size(env, args[2], 0, MAX_LEAVES, &reading->count) &&
         read_size(env, args[3], 1, MAX_LEAF_SIZE, &reading->leaf_size) &&
         read_size(env, args[4], 1, STATE_SIZE, &reading->rate) &&
         read_size(env, args[5], 0, MAX_ROUNDS, &reading->rounds) &&
         read_size(env, args[6], 0, UINT8_MAX, &reading->suffix) &&
         read_size(env, args[7], 0, STATE_SIZE, &reading->length);
}

static bool start(napi_env env, Reading *reading, napi_value *promise) {
  napi_value name = NULL;
  if (napi_create_string_utf8(env, "keccak-sponge", NAPI_AUTO_LENGTH, &name) != napi_ok ||
      napi_create_async_work(env, NULL, name, read_and_digest, hand_back, reading, &reading->work) !=
          napi_ok) {
    return false;
  }
  if (napi_create_promise(env, &reading->result, promise) == napi_ok &&
      napi_queue_async_work(env, reading->work) == napi_ok) {
    return true;
  }
  napi_delete_async_work(env, reading->work);
  return false;
}

napi_value digest_file(napi_env env, napi_callback_info info) {
  Reading asked;
  if (!read_arguments(env, info, &asked)) return refuse(env);
  const size_t slots = asked.accelerator->wide->slots;
  const size_t groups = READ_SIZE / (slots * asked.leaf_size);
  asked.leaves_a_read = slots * (groups > 0 ? groups : 1);
  asked.done = 0;

  const size_t buffer_size = asked.leaves_a_read * asked.leaf_size + CACHE_LINE;
  Reading *reading = os_allocate(sizeof asked + asked.count * asked.length + buffer_size);
  if (reading == NULL) return NULL;
  *reading = asked;
  napi_value promise = NULL;
  if (start(env, reading, &promise)) return promise;
  os_free(reading);
  return NULL;
}
