// What the addon asks of a kernel. A kernel trusts all of it: addon/ has checked every length.
#pragma once
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LANES = 25, STATE_SIZE = 200, MAX_ROUNDS = 255 };

// The job of src/core/backend/kernel.ts, with pointers, which need no alignment. Only `suffix`, and the
// bytes that the pointers lead to, are secret.
typedef struct {
  const uint8_t *state;
  uint8_t *save; // Where the final state goes, or NULL.
  size_t rate;   // From 1 to STATE_SIZE.
  size_t offset; // Up to `rate`, and below it if the job absorbs or pads.
  const uint8_t *input;
  size_t input_length;
  const uint8_t *trailer; // Absorbed after the input.
  size_t trailer_length;
  uint8_t *output;
  size_t output_length;
  bool pads;
  uint8_t suffix;
} Job;

// The rules of src/core/backend/native/addon.ts.
typedef enum { MIX, ENCRYPT, DECRYPT } Rule;

// The bytes at the end of each of STROBE's blocks that take no data.
enum { DUPLEX_PADDING = 2 };

// `duplexBlocks` of strobe-blocks.ts. Only the bytes that the pointers lead to are secret.
typedef struct {
  uint8_t *state; // Read first, and written last.
  uint8_t *data;  // Only read, if the rule is MIX.
  size_t rate;    // Above DUPLEX_PADDING, and up to STATE_SIZE.
  Rule rule;
  uint8_t suffix;
} Duplex;

// Each function zeroes the vector registers, and the stack that it used, before it returns.
typedef struct {
  size_t slots; // How many states advance at once.
  // Runs each job, and updates its `offset`. Its other fields are used up.
  void (*run)(Job *jobs, size_t count, size_t rounds);
  // Runs `count` copies of a job with no `save`, whose inputs lie end to end, and so do their outputs.
  void (*run_chunks)(const Job *first, size_t count, size_t rounds);
  // Takes `count` blocks of data through the rule. It is NULL in a wide kernel.
  void (*run_duplex)(const Duplex *duplex, size_t count, size_t rounds);
} Kernel;

// The two kernels for one set of instructions.
typedef struct {
  const char *name;
  const Kernel *single;
  const Kernel *wide;
} Accelerator;

// The accelerators that this processor and system can run, best first.
const Accelerator *supported_accelerators(size_t *count);

// A lone state is faster on a kernel of its own.
static inline const Kernel *kernel_for(const Accelerator *accelerator, size_t count) {
  return count > 1 ? accelerator->wide : accelerator->single;
}
