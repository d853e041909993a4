// The four instructions of Armv8.2's SHA3 extension, on vectors of two words.
#pragma once
#include <arm_neon.h>
#include <stdint.h>

typedef uint64_t __attribute__((vector_size(16), may_alias)) Lane;

#define XOR3(a, b, c) (Lane) veor3q_u64((uint64x2_t)(a), (uint64x2_t)(b), (uint64x2_t)(c))
#define XOR_AND_NOT(a, b, c) (Lane) vbcaxq_u64((uint64x2_t)(a), (uint64x2_t)(c), (uint64x2_t)(b))
#define XOR_ROTATED_ONCE(a, b) (Lane) vrax1q_u64((uint64x2_t)(a), (uint64x2_t)(b))
#define ROTATE_XOR(a, b, bits) (Lane) vxarq_u64((uint64x2_t)(a), (uint64x2_t)(b), 64 - (bits))

// Zeroes every register that a function need not restore. The compiler restores the caller's part of v8 to
// v15.
static inline __attribute__((always_inline)) void zero_registers(void) {
  __asm__ volatile(".irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17\n mov x\\n, #0\n .endr" ::
                       : "x0", "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "x9", "x10", "x11", "x12",
                         "x13", "x14", "x15", "x16", "x17");
  __asm__ volatile(
      ".irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
      "movi v\\n\\().2d, #0\n .endr" ::
          : "v0", "v1", "v2", "v3", "v4", "v5", "v6", "v7", "v8", "v9", "v10", "v11", "v12", "v13", "v14",
            "v15", "v16", "v17", "v18", "v19", "v20", "v21", "v22", "v23", "v24", "v25", "v26", "v27", "v28",
            "v29", "v30", "v31");
}
