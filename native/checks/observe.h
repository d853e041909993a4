// Calling a kernel on another stack, from known registers, and recording the registers as it leaves them.
#pragma once
#include "../job.h"

// What `observe` reads, in this order.
typedef struct {
  const void *work; // The jobs, or a `Duplex`.
  size_t count;
  size_t rounds;
  uintptr_t function;
  uint8_t *stack_top;
  size_t has_avx512;
} Entry;

// Only the registers that a function need not restore can hold anything of the kernel's.
typedef struct {
  uint8_t vectors[32][64];
  uint64_t integers[24];
} Registers;

void observe(const Entry *entry, Registers *registers);

#define FIRST_16 "0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15"
#define LAST_16 "16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31"

// A kernel may push the registers that it must restore, so those too are given known values.
// clang-format off
#ifdef __x86_64__
__asm__(".text\n .globl observe\n observe:\n"
        ".irp r, rbx,rbp,r12,r13,r14,r15\n push %\\r\n .endr\n"
        "mov %rdi, %rbx\n mov %rsi, %r12\n mov %rsp, %rbp\n"
        "vzeroall\n"
        "cmpq $0, 40(%rbx)\n je 1f\n"
        ".irp n, " LAST_16 "\n vpxord %zmm\\n, %zmm\\n, %zmm\\n\n .endr\n"
        ".irp n, 0,1,2,3,4,5,6,7\n kxorw %k\\n, %k\\n, %k\\n\n .endr\n"
        "1:\n"
        ".irp r, rax,rcx,r8,r9,r10,r11,r13,r14,r15\n xor %\\r, %\\r\n .endr\n"
        "mov (%rbx), %rdi\n mov 8(%rbx), %rsi\n mov 16(%rbx), %rdx\n mov 32(%rbx), %rsp\n"
        "call *24(%rbx)\n"
        "mov %rbp, %rsp\n lea 2048(%r12), %r13\n"
        ".irp r, rax,rcx,rdx,rsi,rdi,r8,r9,r10,r11\n mov %\\r, (%r13)\n add $8, %r13\n .endr\n"
        ".irp n, " FIRST_16 "\n vmovdqu %ymm\\n, 64*\\n(%r12)\n .endr\n"
        "cmpq $0, 40(%rbx)\n je 2f\n"
        ".irp n, " FIRST_16 "," LAST_16 "\n vmovdqu64 %zmm\\n, 64*\\n(%r12)\n .endr\n"
        ".irp n, 0,1,2,3,4,5,6,7\n kmovw %k\\n, 8*\\n(%r13)\n .endr\n"
        "2:\n"
        ".irp r, r15,r14,r13,r12,rbp,rbx\n pop %\\r\n .endr\n"
        "ret\n");
#else
__asm__(".text\n .p2align 2\n .globl observe\n observe:\n"
        ".irp r, x19,x20,x21,x22,x23,x24,x25,x26,x27,x28,x29,x30,d8,d9,d10,d11,d12,d13,d14,d15\n"
        "str \\r, [sp, #-16]!\n .endr\n"
        "mov x19, x1\n mov x20, sp\n"
        ".irp n, " FIRST_16 "," LAST_16 "\n movi v\\n\\().2d, #0\n .endr\n"
        ".irp n, 5,6,7,8,9,10,11,12,13,14,15,16,17,18,21,22,23,24,25,26,27,28,29\n mov x\\n, #0\n .endr\n"
        "ldp x3, x4, [x0, #24]\n ldp x1, x2, [x0, #8]\n ldr x0, [x0]\n mov sp, x4\n"
        "blr x3\n"
        "mov sp, x20\n"
        ".irp n, " FIRST_16 "," LAST_16 "\n str q\\n, [x19, #64*\\n]\n .endr\n"
        ".irp n, " FIRST_16 ",16,17,18\n str x\\n, [x19, #2048+8*\\n]\n .endr\n"
        ".irp r, d15,d14,d13,d12,d11,d10,d9,d8,x30,x29,x28,x27,x26,x25,x24,x23,x22,x21,x20,x19\n"
        "ldr \\r, [sp], #16\n .endr\n"
        "ret\n");
#endif
// clang-format on
