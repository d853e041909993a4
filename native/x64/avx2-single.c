// One state in the integer registers. AVX2 cannot rotate, but its processors have BMI's rotation and and-not.
#include <stdint.h>

#define KERNEL AVX2_SINGLE
#define SLOTS 1
#define STACK_USED 2048
typedef uint64_t Lane;

#include "registers.h"
#include "../kernel/kernel.h"
