/* The queue, with members that are taken and delivered by hand. */
#include "work/queue.h"
#include "support/test.h"

#include <stdlib.h>

typedef struct {
    member_queue queue;
    dw_options options;
    uint64_t sunk;
    uint64_t written;
    int batches;
    double rows; /* the sum of what was passed on */
} bench;

static bool is_unlocked(bench *b) {
    return pthread_mutex_trylock(&b->queue.lock) == 0 && pthread_mutex_unlock(&b->queue.lock) == 0;
}

static dw_status sink(void *context, member_output *output, dw_error *error) {
    bench *b = context;
    (void)error;
    CHECK(output->member == b->sunk++ && is_unlocked(b));
    b->rows += output->row[0];
    return DW_OK;
}

static dw_status write_batch(void *context, member_output *first, dw_error *error) {
    bench *b = context;
    (void)error;
    CHECK(is_unlocked(b));
    for (b->batches++; first; first = first->next) CHECK(first->member == b->written++);
    return DW_OK;
}

static member_queue *open_bench(bench *b, uint64_t members) {
    *b = (bench){.options = options_default()};
    b->queue = (member_queue){
        .options = &b->options, .end = members, .sink = sink, .write = write_batch, .context = b};
    REQUIRE(queue_open(&b->queue, 1, NULL) == DW_OK, "no queue");
    return &b->queue;
}

static void deliver(member_queue *q, uint64_t member, double value) {
    member_output *output = calloc(1, sizeof *output + sizeof(double));
    REQUIRE(output, "no memory");
    output->member = member;
    output->row[0] = value;
    queue_deliver(q, output);
}

static void drain_on_cpu(member_queue *q) {
    for (uint64_t member = 0; queue_await(q, FOR_CPU) && queue_take(q, FOR_CPU, &member);)
        deliver(q, member, 1);
}

TEST(rows_are_written_in_batches_without_the_lock) {
    bench b;
    drain_on_cpu(open_bench(&b, 1000));
    CHECK(queue_close(&b.queue, NULL) == DW_OK);
    CHECK(b.written == 1000 && b.batches <= 16);
}

TEST(a_lone_row_does_not_wait_long_for_its_batch) {
    bench b;
    uint64_t member = 0;
    member_queue *q = open_bench(&b, 2);
    CHECK(queue_take(q, FOR_CPU, &member));
    deliver(q, member, 1);
    CHECK_EQUAL(queue_remaining_after(q, 0.11), 1);
    CHECK(queue_goes_on(q) && b.written == 1);
    CHECK(queue_close(q, NULL) == DW_OK);
}

/* The ensemble is longer than the window, so the GPU holds up its middle as well as its end. */
TEST(the_cpu_overtakes_a_gpu_that_never_answers_in_time) {
    bench b;
    uint64_t member = 0;
    member_queue *q = open_bench(&b, 5000);
    for (int k = 0; k < 100; k++) CHECK(queue_take(q, FOR_GPU, &member));
    CHECK(queue_widen(q, 100));
    drain_on_cpu(q);
    CHECK(!queue_goes_on(q));
    deliver(q, 0, 1e6);
    queue_return(q, 1);
    CHECK_EQUAL(queue_remaining(q), 0);
    CHECK(queue_close(q, NULL) == DW_OK);
    CHECK(b.written == 5000 && b.rows == 5000);
}

TEST(a_member_that_two_have_taken_counts_once) {
    bench b;
    uint64_t member = 0;
    member_queue *q = open_bench(&b, 2);
    CHECK(queue_take(q, FOR_CPU, &member) && queue_take(q, FOR_GPU, &member));
    CHECK(!queue_take(q, FOR_GPU, &member));
    CHECK(queue_take(q, FOR_CPU, &member) && member == 1);
    CHECK(!queue_take(q, FOR_CPU, &member));
    deliver(q, 1, 10);
    deliver(q, 1, 100);
    deliver(q, 0, 1);
    CHECK(queue_close(q, NULL) == DW_OK);
    CHECK(b.rows == 11 && q->done == 2);
}
