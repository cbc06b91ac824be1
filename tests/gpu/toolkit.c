/* What can be checked of the real toolkit without a GPU, and the PTX translator's refusals. */
#include "cuda/sparse_algebra.h"
#include "cuda/sparse_qr.h"
#include "support/runs.h"

TEST(the_real_libraries_have_every_function_that_is_called) {
    qr_library library;
    dw_error error;
    CHECK_THAT(qr_load(&library, &error) == DW_OK, "%s", error.message);
    CHECK_THAT(algebra_load(&(algebra_library){0}, &error) == DW_OK, "%s", error.message);
}

TEST(the_command_needs_no_cuda_library_to_start) {
    const command_result r = shell(scratch_folder(), "ldd $DW");
    CHECK_CONTAINS(r.out, "libc.so");
    CHECK(!strstr(r.out, "libcu"));
}

TEST(the_translator_refuses_what_it_does_not_know) {
    const char *const LINES[] = {
        "add.rn.f64 %fd1, %fd2, %fd3;", "fma.rn.f64 %fd1, %fd2, %fd3, %fd4;",
        "add.rz.f64 %fd1, %fd2, %fd3;", "bar.sync 0;",
        "ld.shared.f64 %fd1, [%rd1];",  "add.sat.s32 %r1, %r2, %r3;",
        "mov.b32 {%rs1, %rs2}, %r1;",   ".shared .b8 tile[64];"};
    for (int k = 0; k < COUNT(LINES); k++) {
        const char *folder = scratch_folder();
        write_file(folder, "in.ptx", LINES[k]);
        const command_result r = shell(folder, text_of("'%s' '%s' in.ptx out.c", DW_PYTHON,
                                                       source_path("tests/gpu/ptx_to_c.py")));
        CHECK_EQUAL(r.status, k > 0);
        if (k > 0) CHECK_CONTAINS(r.err, "line 1: unknown");
    }
}
