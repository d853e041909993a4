// What leftovers.c needs of a C library, on Linux for arm64. zig takes over a minute to build a static one,
// and a dynamic one would need a loader.
#include <stddef.h>
#include <stdint.h>

// Where the stack began: the count of arguments, then those and the environment, each ended by 0.
const uintptr_t *process_start;

// clang-format off
__asm__(".text\n .p2align 2\n .globl _start, putchar\n"
        "_start: mov x0, sp\n adrp x1, process_start\n str x0, [x1, :lo12:process_start]\n"
        "bl main\n mov x8, #93\n svc #0\n" // exit
        "putchar: strb w0, [sp, #-16]!\n mov x0, #1\n mov x1, sp\n mov x2, #1\n mov x8, #64\n svc #0\n" // write
        "add sp, sp, #16\n ret\n");
// clang-format on

unsigned long getauxval(unsigned long type) {
  const uintptr_t *at = process_start + process_start[0] + 2;
  while (*at != 0) at++;
  for (at++; at[0] != 0; at += 2) {
    if (at[0] == type) return at[1];
  }
  return 0;
}

int strcmp(const char *a, const char *b) {
  size_t i = 0;
  while (a[i] != 0 && a[i] == b[i]) i++;
  return (uint8_t)a[i] - (uint8_t)b[i];
}
