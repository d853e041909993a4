// Runs the job table of src/core/backend/kernel.ts. Each field is read once, and all are checked before any
// job runs.
#include "arguments.h"
#include "../generated/layout.inc"

typedef uint32_t __attribute__((aligned(1), may_alias)) Field;

static Field *field_of(Span memory, size_t index, size_t field) {
  return (Field *)(memory.bytes + JOBS + index * JOB_SIZE + field);
}

// Fields have 32 bits, so the sum cannot overflow.
static bool holds(Span memory, size_t address, size_t length) { return address + length <= memory.length; }

// Reads job number `index`, which is to absorb `first` before its own input. Returns whether it is sound.
static inline bool read_job(Span memory, size_t index, Span first, Job *job) {
  if (!holds(memory, JOBS + index * JOB_SIZE, JOB_SIZE)) return false;
  const size_t state = *field_of(memory, index, FIELD_STATE);
  const size_t save = *field_of(memory, index, FIELD_SAVE);
  const size_t input = *field_of(memory, index, FIELD_INPUT);
  const size_t input_length = *field_of(memory, index, FIELD_INPUT_LENGTH);
  const size_t output = *field_of(memory, index, FIELD_OUTPUT);
  const int32_t suffix = (int32_t)*field_of(memory, index, FIELD_SUFFIX);
  job->rate = *field_of(memory, index, FIELD_RATE);
  job->offset = *field_of(memory, index, FIELD_OFFSET);
  job->output_length = *field_of(memory, index, FIELD_OUTPUT_LENGTH);
  job->pads = suffix >= 0;
  job->suffix = (uint8_t)suffix;

  const size_t room_needed = job->pads || input_length > 0 || first.length > 0 ? 1 : 0;
  if (job->rate == 0 || job->rate > STATE_SIZE || job->offset + room_needed > job->rate) return false;
  if (!holds(memory, state, STATE_SIZE) || !holds(memory, save, STATE_SIZE)) return false;
  if (!holds(memory, input, input_length) || !holds(memory, output, job->output_length)) return false;

  job->state = memory.bytes + state;
  job->save = save == 0 ? NULL : memory.bytes + save;
  job->output = memory.bytes + output;
  const bool has_first = first.length > 0;
  job->input = has_first ? first.bytes : memory.bytes + input;
  job->input_length = has_first ? first.length : input_length;
  job->trailer = has_first ? memory.bytes + input : NULL;
  job->trailer_length = has_first ? input_length : 0;
  return true;
}

static void run_jobs(const Accelerator *accelerator, Span memory, Job *jobs, size_t count, size_t rounds) {
  kernel_for(accelerator, count)->run(jobs, count, rounds);
  for (size_t i = 0; i < count; i++) {
    *field_of(memory, i, FIELD_OFFSET) = (uint32_t)jobs[i].offset;
    // The suffix holds the last bits of a message that ends inside a byte.
    *field_of(memory, i, FIELD_SUFFIX) = (uint32_t)NO_PADDING;
    *(volatile uint8_t *)&jobs[i].suffix = 0;
  }
}

// What each function takes first: the memory, and the number of rounds.
typedef struct {
  const Accelerator *accelerator;
  Span memory;
  size_t rounds;
} Call;

// Reads up to `*count` arguments, at least two, and sets it to how many were passed.
static inline bool read_call(napi_env env, napi_callback_info info, size_t *count, napi_value *args,
                             Call *call) {
  void *data = NULL;
  if (napi_get_cb_info(env, info, count, args, NULL, &data) != napi_ok) return false;
  call->accelerator = data;
  return read_buffer(env, args[0], &call->memory) && read_size(env, args[1], 0, MAX_ROUNDS, &call->rounds);
}

napi_value run_table(napi_env env, napi_callback_info info) {
  size_t given = 3;
  napi_value args[3];
  Call call;
  size_t count = 0;
  if (!read_call(env, info, &given, args, &call) || !read_size(env, args[2], 0, MAX_JOBS, &count)) {
    return refuse(env);
  }
  Job jobs[MAX_JOBS];
  for (size_t i = 0; i < count; i++) {
    if (!read_job(call.memory, i, span_of(NULL, 0), jobs + i)) return refuse(env);
  }
  run_jobs(call.accelerator, call.memory, jobs, count, call.rounds);
  return NULL;
}

// The inputs are arguments, since reading an array could run a getter, and that could detach an earlier one.
napi_value run_table_on(napi_env env, napi_callback_info info) {
  size_t given = 0;
  if (napi_get_cb_info(env, info, &given, NULL, NULL, NULL) != napi_ok) return refuse(env);
  napi_value args[2 + MAX_JOBS];
  Call call;
  if (given < 2 || given > 2 + MAX_JOBS || !read_call(env, info, &given, args, &call)) return refuse(env);
  const size_t count = given - 2;
  Job jobs[MAX_JOBS];
  for (size_t i = 0; i < count; i++) {
    Span input;
    if (!read_bytes(env, args[2 + i], &input) || !read_job(call.memory, i, input, jobs + i))
      return refuse(env);
  }
  run_jobs(call.accelerator, call.memory, jobs, count, call.rounds);
  return NULL;
}

napi_value run_on_chunks(napi_env env, napi_callback_info info) {
  size_t given = 5;
  napi_value args[5];
  Call call;
  Span data;
  Span output;
  size_t size = 0;
  if (!read_call(env, info, &given, args, &call) || !read_bytes(env, args[2], &data) ||
      !read_size(env, args[3], 1, data.length, &size) || !read_bytes(env, args[4], &output)) {
    return refuse(env);
  }
  Job job;
  const size_t count = data.length / size;
  if (data.length % size != 0 || output.length % count != 0) return refuse(env);
  if (!read_job(call.memory, 0, (Span){data.bytes, size}, &job) || job.save != NULL) return refuse(env);
  job.output = output.bytes;
  job.output_length = output.length / count;
  kernel_for(call.accelerator, count)->run_chunks(&job, count, call.rounds);
  return NULL;
}

napi_value run_on_blocks(napi_env env, napi_callback_info info) {
  size_t given = 7;
  napi_value args[7];
  Call call;
  size_t state = 0;
  size_t rate = 0;
  size_t suffix = 0;
  size_t rule = 0;
  Span data;
  if (!read_call(env, info, &given, args, &call) || !read_size(env, args[2], 0, UINT32_MAX, &state) ||
      !read_size(env, args[3], DUPLEX_PADDING + 1, STATE_SIZE, &rate) ||
      !read_size(env, args[4], 0, UINT8_MAX, &suffix) || !read_size(env, args[5], MIX, DECRYPT, &rule) ||
      !read_bytes(env, args[6], &data)) {
    return refuse(env);
  }
  const size_t size = rate - DUPLEX_PADDING;
  if (!holds(call.memory, state, STATE_SIZE) || data.length == 0 || data.length % size != 0)
    return refuse(env);
  const Duplex duplex = {call.memory.bytes + state, data.bytes, rate, (Rule)rule, (uint8_t)suffix};
  call.accelerator->single->run_duplex(&duplex, data.length / size, call.rounds);
  return NULL;
}
