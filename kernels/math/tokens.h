/* Names that the preprocessor puts together. */
#ifndef DW_KERNELS_MATH_TOKENS_H
#define DW_KERNELS_MATH_TOKENS_H

#define QUOTE_TOKENS(tokens) #tokens
#define QUOTE(tokens) QUOTE_TOKENS(tokens)
#define JOIN_TOKENS(a, b) a##_##b
#define JOIN(a, b) JOIN_TOKENS(a, b)

#endif
