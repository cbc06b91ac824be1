#include "cli.h"

#include <signal.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

static void note_interrupt(int signal_number) {
    (void)signal_number;
    interrupted = 1;
}

static double seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

static int show(void *user, uint64_t done, uint64_t total) {
    progress_line *p = user;
    const bool is_first = !p->has_first;
    if (is_first) *p = (progress_line){seconds(), p->noun, p->on_terminal, false, true, done};
    if (is_first || !p->on_terminal) return interrupted;
    fprintf(stderr, "\r%.0f of %.0f %s (%.0f%%)", (double)done, (double)total, p->noun,
            100.0 * (double)done / (double)total);
    if (done > p->first) {
        const double rate = (double)(done - p->first) / (seconds() - p->start);
        const long left = (long)((double)(total - done) / rate + 0.5);
        fprintf(stderr, ", %.*f %s/s, %ld:%02ld left", rate < 10, rate, p->noun, left / 60,
                left % 60);
    }
    fputs("\033[K", stderr);
    p->shown = true;
    return interrupted;
}

void progress_begin(progress_line *p, const char *noun, dw_options *options) {
    /* A second signal ends the process at once. */
    const struct sigaction action = {.sa_handler = note_interrupt,
                                     .sa_flags = (int)(SA_RESETHAND | SA_RESTART)};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    signal(SIGXFSZ, SIG_IGN);
    *p = (progress_line){.noun = noun, .on_terminal = isatty(STDERR_FILENO)};
    dw_options_on_progress(options, show, p);
}

void progress_end(progress_line *p) {
    if (p->shown) fputs("\r\033[K", stderr);
    p->shown = false;
}
