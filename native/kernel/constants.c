#include "../job.h"

const uint64_t ROUND_CONSTANTS[MAX_ROUNDS] = {
#include "../generated/round-constants.inc"
};
