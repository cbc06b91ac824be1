/* Random, plausible wells and reservoirs, as case files. */
#ifndef DW_TESTS_WELLS_H
#define DW_TESTS_WELLS_H

#include "base/buffer.h"

/* Writes case `number` of a campaign, with an ensemble of `members` about it. */
typedef void case_writer(uint64_t seed, uint64_t number, int members, buffer *yaml);

case_writer write_random_well, write_steady_well, write_closed_well, write_random_reservoir,
    write_operation, write_pumped_well, write_superhot_well;

typedef struct {
    char text[80];
} mesh_name;

/* The file, in the working folder, that a random reservoir may write its mesh to. */
mesh_name campaign_mesh(uint64_t seed, uint64_t number);

/* One of the writer's cases with CO2, with salt added. Gives that case's number. */
uint64_t write_brine_case(case_writer *write, uint64_t seed, uint64_t number, int members,
                          buffer *yaml);

#endif
