/* One input's value: from text, against its limits, and back to text. */
#include "base/text.h"
#include "model/schema.h"

#include <string.h>
#include <strings.h>

static int find_word(const char *words, const char *text) {
    for (int k = 0;; k++) {
        const size_t length = strcspn(words, "|");
        if (strlen(text) == length && strncasecmp(words, text, length) == 0) return k;
        if (words[length] == '\0') return -1;
        words += length + 1;
    }
}

static void list_words(const char *words, buffer *out) {
    for (; *words != '\0'; words++)
        buffer_append(out, *words == '|' ? ", " : words, 1 + (*words == '|'));
}

static dw_status read_choice(const input *in, const char *text, double *value, dw_error *error) {
    int position = find_word(in->words, text);
    if (position < 0 && in->kind == SWITCH) position = find_word("no|yes|off|on|0|1", text) % 2;
    *value = position;
    if (position >= 0) return DW_OK;
    buffer allowed = {0};
    list_words(in->words, &allowed);
    error_set(error, "'%.60s' is not one of: %s", text, buffer_text(&allowed));
    buffer_free(&allowed);
    return DW_ERROR_INPUT;
}

dw_status input_read(const input *in, const char *text, double *value, dw_error *error) {
    if (in->kind == CHOICE || in->kind == SWITCH) return read_choice(in, text, value, error);
    *value = INFINITY;
    if (in->words && strcasecmp(in->words, text) == 0) return DW_OK;
    return quantity_read(text, in->measures, value, error);
}

static void write_quantity(const input *in, const char *number, buffer *out) {
    const char *name = unit_base(in->measures)->name;
    buffer_printf(out, "%s%s%s", number, *name ? " " : "", name);
}

void input_describe_limits(const input *in, buffer *out) {
    if (in->kind == CHOICE || in->kind == SWITCH) {
        list_words(in->words, out);
    } else if (in->kind == WHOLE) {
        buffer_printf(out, "a whole number from %.0f to %.0f", in->low, in->high);
    } else if (in->kind == NUMBER) {
        buffer_printf(out, "%s %s %s ", in->flags & ABOVE_LOW ? "above" : "from", SHOWN(in->low),
                      in->flags & BELOW_HIGH ? "to below" : "to");
        write_quantity(in, SHOWN(in->high), out);
        if (in->words) buffer_printf(out, ", or %s", in->words);
    } else {
        buffer_add(out, in->kind == TEXT ? "text" : "a branch's name");
    }
}

int input_choices(const input *in) {
    int count = in->kind == CHOICE;
    for (const char *c = in->words; count > 0 && *c != '\0'; c++) count += *c == '|';
    return count;
}

static bool within_limits(const input *in, double value) {
    if (in->kind == CHOICE) return value >= 0 && value < input_choices(in) && value == floor(value);
    if (in->kind != NUMBER && in->kind != WHOLE) return true;
    if (in->words && value == INFINITY) return true;
    if (in->kind == WHOLE && value != floor(value)) return false;
    return (in->flags & ABOVE_LOW ? value > in->low : value >= in->low) &&
           (in->flags & BELOW_HIGH ? value < in->high : value <= in->high);
}

dw_status input_check_limits(const input *in, double value, dw_error *error) {
    if (within_limits(in, value)) return DW_OK;
    buffer message = {0};
    buffer_add(&message, "is ");
    write_quantity(in, number_rounded(value, 10).text, &message);
    buffer_add(&message, ", but must be ");
    input_describe_limits(in, &message);
    error_set(error, "%s", buffer_text(&message));
    buffer_free(&message);
    return DW_ERROR_INPUT;
}

void input_write(const input *in, double value, buffer *out) {
    if (in->kind == CHOICE || in->kind == SWITCH) {
        const char *word = in->words;
        for (int k = 0; k < (int)value; k++) word += strcspn(word, "|") + 1;
        buffer_append(out, word, strcspn(word, "|"));
    } else if (in->words && value == INFINITY) {
        buffer_add(out, in->words);
    } else {
        write_quantity(in, number_exact(value).text, out);
    }
}
