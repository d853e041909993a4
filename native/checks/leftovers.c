// Makes each call twice, with different secrets. Whatever then differs, on the stack or in a register, is a
// leftover. Prints each kernel's name, the most bytes that differed in each of those, the most stack that it
// touched, and `stack_allowed`.
#include <string.h>
#include "observe.h"
#include "workload.h"

// Not from stdio.h, which would turn it into a call that bare-arm64.c lacks.
int putchar(int byte);

enum { STACK_SIZE = 32 << 10, PAINT = 0xa5 };

// Set to STACK_USED by a copy of the kernel whose wipe is taken out. Only that shows how deep the work goes.
size_t stack_allowed;

typedef struct {
  _Alignas(64) uint8_t stack[STACK_SIZE];
  Registers registers;
} Image;

static Secrets choices[2];
static Image image;

// Both runs use the same addresses, so that no pointer differs. Returns false if there are no more calls.
static bool make_call(const Kernel *kernel, bool has_avx512, size_t index, const Secrets *choice) {
  static Secrets secrets;
  static Call call;
  secrets = *choice;
  if (!describe_call(kernel, index, &secrets, &call)) return false;
  memset(&image, PAINT, sizeof image);
  const uintptr_t functions[] = {[RUN] = (uintptr_t)kernel->run,
                                 [RUN_CHUNKS] = (uintptr_t)kernel->run_chunks,
                                 [RUN_DUPLEX] = (uintptr_t)kernel->run_duplex};
  const uintptr_t function = functions[call.function];
  const void *work = call.function == RUN_DUPLEX ? (const void *)&call.duplex : call.jobs;
  const Entry entry = {work, call.count, call.rounds, function, image.stack + STACK_SIZE, has_avx512};
  observe(&entry, &image.registers);
  return true;
}

static size_t count_differences(const void *a, const void *b, size_t size) {
  size_t count = 0;
  for (size_t i = 0; i < size; i++) count += ((const uint8_t *)a)[i] != ((const uint8_t *)b)[i];
  return count;
}

static size_t depth_touched(void) {
  size_t untouched = 0;
  while (untouched < STACK_SIZE && image.stack[untouched] == PAINT) untouched++;
  return STACK_SIZE - untouched;
}

static size_t larger(size_t a, size_t b) { return a > b ? a : b; }

// bare-arm64.c has no printf.
static void print_text(const char *text, char end) {
  while (*text != 0) putchar(*text++);
  putchar(end);
}

static void print_number(size_t number, char end) {
  size_t unit = 1;
  while (number / unit >= 10) unit *= 10;
  for (; unit > 0; unit /= 10) putchar('0' + (int)(number / unit % 10));
  putchar(end);
}

static void report(const Kernel *kernel, const char *name, const char *kind) {
  static Image first;
  const bool has_avx512 = strcmp(name, "avx512") == 0;
  size_t on_stack = 0;
  size_t in_registers = 0;
  size_t depth = 0;
  for (size_t i = 0; make_call(kernel, has_avx512, i, &choices[0]); i++) {
    first = image;
    make_call(kernel, has_avx512, i, &choices[1]);
    on_stack = larger(on_stack, count_differences(first.stack, image.stack, STACK_SIZE));
    in_registers =
        larger(in_registers, count_differences(&first.registers, &image.registers, sizeof(Registers)));
    depth = larger(depth, depth_touched());
  }
  print_text(name, '-');
  print_text(kind, ' ');
  print_number(on_stack, ' ');
  print_number(in_registers, ' ');
  print_number(depth, ' ');
  print_number(stack_allowed, '\n');
}

int main(void) {
  uint8_t *a = (uint8_t *)&choices[0];
  uint8_t *b = (uint8_t *)&choices[1];
  uint64_t seed = 1;
  // Every byte differs, and not in one pattern, which an XOR of two secrets would cancel.
  for (size_t i = 0; i < sizeof(Secrets); i++) {
    a[i] = (uint8_t)random_below(&seed, 256);
    b[i] = (uint8_t)(a[i] ^ (1 + random_below(&seed, 255)));
  }
  for_each_kernel(report);
  return 0;
}
