// Two states, with a lane of each in each of 25 vector registers.
#define KERNEL SHA3_WIDE
#define SINGLE_KERNEL SHA3_SINGLE
#define SLOTS 2
#define STACK_USED 3584

#include "sha3.h"
#include "../kernel/kernel.h"
