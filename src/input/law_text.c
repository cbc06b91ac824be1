/* Laws as a case gives them. */
#include "base/order.h"
#include "base/text.h"
#include "input/design.h"

#include <stdlib.h>
#include <strings.h>

enum { MOST_POINTS = 1000000, FARTHEST_CUT = 8 };

static const struct {
    const char *name;
    int count; /* 0 for any */
    const char *form;
} FORMS[LAWS] = {{"uniform", 2, "[low, high]"},
                 {"loguniform", 2, "[low, high]"},
                 {"normal", 2, "[mean, standard deviation]"},
                 {"lognormal", 2, "[median, standard deviation of the natural logarithm]"},
                 {"triangular", 3, "[low, mode, high]"},
                 {"values", 0, "a list of values"}};

static dw_status refuse_keys(dw_error *error) {
    return BAD_INPUT(error, "needs one law, as in {uniform: [low, high]}: uniform, loguniform, "
                            "normal, lognormal, triangular or values. Its other keys are min, "
                            "max, points and same_as");
}

/* A spread is a difference, so the zero of its unit does not count. */
static dw_status read_parameter(const law *l, int k, const char *text, const input *in,
                                dw_error *error) {
    const bool spread = k == 1 && (l->kind == LAW_NORMAL || l->kind == LAW_LOGNORMAL);
    if (l->kind == LAW_VALUES && (in->flags & CLOSURE))
        return input_read(in, text, &l->parameter[k], error);
    if (in->kind == CHOICE)
        return BAD_INPUT(error, "is a choice, so its law is a list of words: {values: [...]}");
    if (!spread) return quantity_read(text, in->measures, &l->parameter[k], error);
    typed_quantity typed;
    TRY(quantity_split(text, l->kind == LAW_NORMAL ? in->measures : PLAIN, &typed, error));
    l->parameter[k] = typed.number * typed.in.factor;
    return l->parameter[k] > 0 ? DW_OK : BAD_INPUT(error, "the deviation must be above zero");
}

static dw_status read_parameters(arena *memory, const entry *list, const input *in, law *l,
                                 dw_error *error) {
    const int wanted = FORMS[l->kind].count;
    bool fits = list->kind == ENTRY_LIST && list->count > 0 && (!wanted || list->count == wanted);
    FOR_EACH_CHILD(child, list) fits &= child->kind == ENTRY_TEXT;
    if (!fits) return BAD_INPUT(error, "%s takes %s", FORMS[l->kind].name, FORMS[l->kind].form);
    l->parameter = ARENA_NEW(memory, double, list->count);
    if (!l->parameter) return OUT_OF_MEMORY(error);
    FOR_EACH_CHILD(child, list) TRY(read_parameter(l, l->count++, child->text, in, error));
    if (l->kind == LAW_VALUES) sort_values(l->parameter, (size_t)l->count);
    if (l->kind == LAW_NORMAL || l->kind == LAW_LOGNORMAL) return DW_OK;
    for (int k = 1; k < l->count; k++)
        if (l->parameter[k - 1] > l->parameter[k])
            return BAD_INPUT(error, "%s takes %s, but %s is above %s", FORMS[l->kind].name,
                             FORMS[l->kind].form, SHOWN(l->parameter[k - 1]),
                             SHOWN(l->parameter[k]));
    return DW_OK;
}

static dw_status read_option(const entry *e, const input *in, law *l, dw_error *error) {
    uint64_t points = 0;
    if (e->kind != ENTRY_TEXT) return refuse_keys(error);
    if (strcasecmp(e->key, "min") == 0)
        return quantity_read(e->text, in->measures, &l->least, error);
    if (strcasecmp(e->key, "max") == 0)
        return quantity_read(e->text, in->measures, &l->most, error);
    if (strcasecmp(e->key, "same_as") == 0) {
        l->same_as = e;
        return DW_OK;
    }
    if (strcasecmp(e->key, "points") != 0) return refuse_keys(error);
    if (!count_read(e->text, &points) || points < 1 || points > MOST_POINTS)
        return BAD_INPUT(error, "points must be a whole number from 1 to %d", MOST_POINTS);
    l->points = (int)points;
    return DW_OK;
}

static dw_status check_cuts(const law *l, dw_error *error) {
    const bool logs = l->kind == LAW_LOGNORMAL;
    if (!given(l->least) && !given(l->most)) return DW_OK;
    if (l->kind != LAW_NORMAL && !logs)
        return BAD_INPUT(error, "min and max cut off only a normal or lognormal law");
    if (l->least >= l->most) return BAD_INPUT(error, "min must be below max");
    const double centre = l->parameter[0];
    const double reach = FARTHEST_CUT * l->parameter[1];
    if (l->least > (logs ? centre * exp(reach) : centre + reach) ||
        l->most < (logs ? centre * exp(-reach) : centre - reach))
        return BAD_INPUT(error, "min and max leave nothing within %d deviations of the centre",
                         FARTHEST_CUT);
    return DW_OK;
}

dw_status law_read(arena *memory, const entry *e, const input *in, law *out, dw_error *error) {
    *out = (law){.kind = LAWS, .least = NAN, .most = NAN};
    if (e->kind != ENTRY_MAP) return refuse_keys(error);
    FOR_EACH_CHILD(child, e) {
        int kind = 0;
        while (kind < LAWS && strcasecmp(child->key, FORMS[kind].name) != 0) kind++;
        if (kind < LAWS && out->kind < LAWS) return refuse_keys(error);
        if (kind < LAWS) out->kind = (law_kind)kind;
        TRY(kind < LAWS ? read_parameters(memory, child, in, out, error)
                        : read_option(child, in, out, error));
    }
    if (out->kind == LAWS && !out->same_as) return refuse_keys(error);
    if ((out->kind == LAW_LOGUNIFORM || out->kind == LAW_LOGNORMAL) && out->parameter[0] < 1e-300)
        return BAD_INPUT(error, "%s needs a first value above zero", FORMS[out->kind].name);
    if (out->points > 0 && (out->kind == LAW_VALUES || out->same_as))
        return BAD_INPUT(error, "points does not go with values or same_as");
    if (out->kind == LAW_VALUES) out->points = out->count;
    return check_cuts(out, error);
}

static void write_cut(const char *key, double value, const input *in, buffer *out) {
    if (!given(value)) return;
    buffer_printf(out, ", %s: ", key);
    input_write(in, value, out);
}

void law_write(const law *l, const input *in, buffer *out) {
    buffer_printf(out, "%s: [", FORMS[l->kind].name);
    for (int k = 0; k < l->count; k++) {
        if (k == 1 && l->kind == LAW_LOGNORMAL) buffer_add(out, number_exact(l->parameter[k]).text);
        else input_write(in, l->parameter[k], out);
        buffer_add(out, k + 1 < l->count ? ", " : "]");
    }
    write_cut("min", l->least, in, out);
    write_cut("max", l->most, in, out);
    if (l->points > 0 && l->kind != LAW_VALUES) buffer_printf(out, ", points: %d", l->points);
}
