// One state, with a lane in each of 25 vector registers.
#define KERNEL SHA3_SINGLE
#define SLOTS 1
#define STACK_USED 1664
#define STORE_FIRST(word, lane) __asm__("str %d1, %0" : "=m"(word) : "w"(lane))

#include "sha3.h"
#include "../kernel/kernel.h"
