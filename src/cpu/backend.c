#include "cpu/backend.h"

#include "work/worker.h"

#include <omp.h>
#include <stdlib.h>

/* One thread's vector of members. */
typedef struct {
    worker work;
    round_function *round;
    int lanes;
    bool is_single;
    member_sizes size;
    void *memory;   /* [size.all][lanes] */
    double *result; /* [size.result], of one lane */
    seat seats[MOST_LANES];
    bool primed; /* whether every lane holds a well, be it an idle copy */
} lane_group;

/* Writes a part of a lane's memory from the same part of `values`, or clears it. */
static inline void write_lane(lane_group *g, int lane, size_t from, size_t to,
                              const double *values) {
    const size_t lanes = (size_t)g->lanes;
    float *narrow = (float *)g->memory + lane;
    double *wide = (double *)g->memory + lane;
    if (g->is_single)
        for (size_t k = from; k < to; k++) narrow[k * lanes] = values ? (float)values[k] : 0;
    else
        for (size_t k = from; k < to; k++) wide[k * lanes] = values ? values[k] : 0;
}

static void load_lane(lane_group *g, int lane, const double *image) {
    write_lane(g, lane, 0, g->size.image, image);
    write_lane(g, lane, g->size.image, g->size.zeroed, NULL);
}

static void read_lane(lane_group *g, int lane, size_t count) {
    const size_t lanes = (size_t)g->lanes;
    const float *narrow = (const float *)g->memory + lane;
    const double *wide = (const double *)g->memory + lane;
    for (size_t k = 0; k < count; k++)
        g->result[k] = g->is_single ? narrow[k * lanes] : wide[k * lanes];
}

/* Gives free lanes new members. Returns whether any lane has one. */
static bool refill(lane_group *g) {
    bool busy = false;
    for (int lane = 0; lane < g->lanes; lane++) {
        if (!g->seats[lane].taken && worker_claim(&g->work, &g->seats[lane])) {
            for (int idle = lane + 1; !g->primed && idle < g->lanes; idle++) {
                load_lane(g, idle, g->work.builder.image);
                write_lane(g, idle, 0, 1, (const double[]){MEMBER_IDLE});
            }
            load_lane(g, lane, g->work.builder.image);
            g->primed = true;
        }
        if (!g->primed) return false;
        busy |= g->seats[lane].taken;
    }
    return busy;
}

static void collect(lane_group *g) {
    for (int lane = 0; lane < g->lanes; lane++) {
        if (!g->seats[lane].taken) continue;
        read_lane(g, lane, REALS(member_status));
        const member_status status = *(const member_status *)g->result;
        if (status.recorded != 0 && g->work.wants_steps) {
            read_lane(g, lane, REALS(member_status) + g->work.record_size);
            worker_record(&g->work, &g->seats[lane], g->result + REALS(member_status));
        }
        if (status.state == MEMBER_RUNNING) continue;
        read_lane(g, lane, g->size.result);
        worker_finish(&g->work, &g->seats[lane], g->result);
    }
}

static void work_through(lane_group *g, member_queue *queue) {
    const spec *s = queue->spec;
    for (unsigned rounds = 0;
         (rounds % ROUNDS_PER_LOOK != 0 && !s->reservoir) || queue_goes_on(queue); rounds++) {
        if (refill(g)) {
            if (s->reservoir) cpu_coupled_round(s->fluid->index)(&s->reservoir->model, g->memory);
            else g->round(&s->model, g->memory);
            collect(g);
        } else if (!queue_await(queue, FOR_CPU)) {
            return;
        }
    }
}

int cpu_lanes(const cpu_path *path, precision_plan precision) {
    return precision == PRECISION_DOUBLE ? path->lanes : 2 * path->lanes;
}

static void run_thread(member_queue *queue, const cpu_path *path) {
    const fluid_rounds *rounds = &path->rounds[queue->spec->fluid->index];
    const bool is_single = queue->precision != PRECISION_DOUBLE;
    lane_group g = {.round = is_single ? rounds->in_single : rounds->in_double,
                    .lanes = cpu_lanes(path, queue->precision),
                    .is_single = is_single,
                    .size = member_sizes_of(queue->spec)};
    const size_t reals = g.size.all + (queue->spec->reservoir ? g.size.terms : 0);
    const size_t bytes = (reals * (size_t)path->lanes * sizeof(double) + 63) / 64 * 64;
    g.memory = aligned_alloc(64, bytes);
    g.result = malloc(g.size.result * sizeof(double));
    dw_error error;
    dw_status status = worker_create(&g.work, queue, FOR_CPU, &error);
    if (status == DW_OK && (!g.memory || !g.result)) status = OUT_OF_MEMORY(&error);
    if (status == DW_OK) work_through(&g, queue);
    else queue_stop(queue, status, &error);
    for (int lane = 0; lane < g.lanes; lane++) seat_free(&g.seats[lane]);
    worker_free(&g.work);
    free(g.result);
    free(g.memory);
}

int cpu_run(member_queue *queue, const cpu_path *path, int threads, bool shares) {
    const uint64_t members = shares ? queue->end - queue->first : queue_remaining(queue);
    const uint64_t lanes = (uint64_t)cpu_lanes(path, queue->precision);
    const uint64_t vectors = (members + lanes - 1) / lanes;
    if (vectors == 0) return 0;
    int used = 1;
#pragma omp parallel num_threads(vectors < (uint64_t)threads ? (int)vectors : threads)
    {
        if (omp_get_thread_num() == 0) used = omp_get_num_threads();
        run_thread(queue, path);
    }
    return used;
}
