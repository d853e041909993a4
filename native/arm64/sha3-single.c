// One state, with a lane in each of 25 vector registers.
#define KERNEL SHA3_SINGLE
#define SLOTS 1

#include "sha3.h"
#include "../kernel/kernel.h"
