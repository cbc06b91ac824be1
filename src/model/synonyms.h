/* What an unknown key may stand for. A parent is a pattern, such as that of each feed. */
#ifndef DW_MODEL_SYNONYMS_H
#define DW_MODEL_SYNONYMS_H

#include "model/schema.h"

/* What follows the parent in an input's path, or NULL. */
const char *key_below(const input *in, const char *parent);

/* The parent's key for which this is one of the trade's words, or NULL. */
const char *key_meant(const char *parent, const char *key);

/* The first input anywhere with this key, or with one that it is a word for; or NULL. */
const input *input_elsewhere(const char *key);

#endif
