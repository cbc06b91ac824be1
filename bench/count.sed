# Follows each FP64 operation in x86-64 assembly by a count of it, which keeps the flags.
s/^\s*\(add\|sub\|mul\|div\|sqrt\)sd\s.*/&; pushfq; incq counted_operations(%rip); popfq/
