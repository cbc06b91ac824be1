/* The inputs as text: those of one case, and the reference of all. */
#include "input/design.h"
#include "input/read.h"

#include <stdio.h>

void yaml_write_text(const char *text, buffer *out) {
    const char *const PLAIN_CHARACTERS =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._-/";
    if (*text != '\0' && *text != '-' && text[strspn(text, PLAIN_CHARACTERS)] == '\0') {
        buffer_add(out, text);
        return;
    }
    buffer_add(out, "\"");
    for (const char *c = text; *c != '\0'; c++) {
        if ((unsigned char)*c < ' ') buffer_printf(out, "\\x%02x", *c);
        else buffer_printf(out, "%s%c", *c == '"' || *c == '\\' ? "\\" : "", *c);
    }
    buffer_add(out, "\"");
}

static void describe_slot(const spec *s, int index, double value, buffer *out) {
    const slot *place = &s->slots[index];
    /* A default that follows from another input stays a comment, so that it goes on following. */
    const bool follows = !given(s->values[index]);
    buffer_add(out, follows ? "# " : "");
    yaml_write_text(slot_path(s, index).text, out);
    buffer_add(out, ": ");
    if (place->in->kind == TEXT) yaml_write_text(place->origin->text, out);
    else if (place->in->kind == BRANCH_NAME)
        yaml_write_text(s->items[BRANCHES][(int)value].name, out);
    else input_write(place->in, value, out);
    if (design_varies(s->host ? &s->host->members : &s->members, s->offset + index))
        buffer_add(out, "  # varied");
    else if (!place->origin) buffer_add(out, "  # default");
    buffer_add(out, "\n");
}

static void describe_item(const case_values *v, section kind, int k, int from, int to,
                          buffer *out) {
    for (int row = from; row < to; row++) {
        const int index = v->spec->items[kind][k].slot + INPUTS[row].index;
        if (spec_owns(v->spec, &INPUTS[row]) && given(v->values[index]) &&
            input_applies(v, &INPUTS[row]))
            describe_slot(v->spec, index, v->values[index], out);
    }
}

static void describe_values(const spec *s, buffer *out) {
    const case_values completed = {s, s->completed, false};
    for (int from = 0, to = 0; from < INPUT_COUNT; from = to) {
        const section kind = INPUTS[from].owner;
        while (to < INPUT_COUNT && INPUTS[to].owner == kind) to++;
        for (int k = 0; k < s->count[kind]; k++) describe_item(&completed, kind, k, from, to, out);
    }
}

static void write_entry(const entry *e, buffer *out) {
    const bool is_map = e->kind == ENTRY_MAP;
    if (e->kind == ENTRY_NULL) buffer_add(out, "null");
    if (e->kind == ENTRY_TEXT) yaml_write_text(e->text, out);
    if (!is_map && e->kind != ENTRY_LIST) return;
    buffer_add(out, is_map ? "{" : "[");
    FOR_EACH_CHILD(child, e) {
        if (is_map) yaml_write_text(child->key, out);
        buffer_add(out, is_map ? ": " : "");
        write_entry(child, out);
        buffer_add(out, child->next ? ", " : "");
    }
    buffer_add(out, is_map ? "}" : "]");
}

static void describe_conditions(const observation *test, buffer *out) {
    path_text path;
    if (!test->conditions) return;
    snprintf(path.text, sizeof path.text, "observations.%s.set", test->name);
    yaml_write_text(path.text, out);
    buffer_add(out, ": ");
    write_entry(test->conditions, out);
    buffer_add(out, "\n");
}

void spec_describe(const spec *s, buffer *out) {
    const coupled_model *m = s->reservoir ? &s->reservoir->model : NULL;
    buffer_printf(out, "# %d nodes. Values are in SI units, and angles in degrees.\n",
                  s->model.nodes);
    if (m && m->cells > 0)
        buffer_printf(out, "# The rock has %d more and %d cells, and meets the wells at %d.\n",
                      m->nodes, m->cells, m->connections);
    else if (m)
        buffer_printf(out, "# The rock has %d by %d by %d more, and meets the wells at %d.\n",
                      m->count[EAST], m->count[NORTH], m->count[DOWN], m->connections);
    buffer_add(out, buffer_text(&s->phases));
    describe_values(s, out);
    for (int k = 0; k < s->well_count; k++) describe_values(&s->wells[k], out);
    for (int k = 0; k < s->count[OBSERVATIONS]; k++) describe_conditions(&s->observations[k], out);
    design_describe(s, out);
}

static void reference_row(const input *in, buffer *out) {
    buffer_printf(out, "| `%s` | ", in->path);
    input_describe_limits(in, out);
    const char *unset = in->flags & REQUIRED ? "required" : "";
    buffer_printf(out, " | %s | %s", in->fallback ? in->fallback : unset, in->help);
    if (in->applies != ALWAYS) buffer_printf(out, " Only %s.", condition_words(in->applies));
    buffer_add(out, in->flags & SHARED ? " Cannot vary. |\n" : " |\n");
}

dw_status dw_input_reference(char **text, dw_error *error) {
    buffer out = {0};
    buffer_add(&out,
               "# Inputs\n\nEvery key of a case, by its dotted path; `*` stands for a name, or a "
               "position in a list from 0.\n[Cases](cases.md) explains how they fit together.\n"
               "In a [reservoir](reservoirs.md), each `wells.NAME` takes the keys of `well`.\n"
               "This page is the output of `driftwell inputs`.\n\n"
               "| Path | Takes | Default | Meaning |\n|---|---|---|---|\n");
    for (int k = 0; k < INPUT_COUNT; k++) reference_row(&INPUTS[k], &out);
    buffer_add(&out, "\n## Units\n\nEach line has the usual units of one kind of quantity. Many "
                     "[others](cases.md#units) will do.\n\n");
    for (int d = PLAIN + 1; d < TRUE_DEPTH; d++) {
        buffer_add(&out, "- ");
        units_list((dimension)d, &out);
        buffer_add(&out, "\n");
    }
    return buffer_release(&out, text, error);
}
