# What the machine at hand can run, for a build with DRIFTWELL_NATIVE.

include(CheckCSourceRuns)

# Sets `out` to the widest of the kernels' paths that this processor has.
function(find_widest_path out)
  check_c_source_runs([[int main(void) { return !__builtin_cpu_supports("avx2"); }]] RUNS_AVX2)
  check_c_source_runs([[int main(void) {
    return !__builtin_cpu_supports("avx512f") || !__builtin_cpu_supports("avx512dq"); }]] RUNS_AVX512)
  if(RUNS_AVX512)
    set(${out} avx512 PARENT_SCOPE)
  elseif(RUNS_AVX2)
    set(${out} avx2 PARENT_SCOPE)
  else()
    set(${out} portable PARENT_SCOPE)
  endif()
endfunction()

# Sets `out` to the major compute capability of each GPU that the driver lists.
function(find_gpu_families out)
  execute_process(COMMAND nvidia-smi --query-gpu=compute_cap --format=csv,noheader
    OUTPUT_VARIABLE listed RESULT_VARIABLE failed ERROR_QUIET TIMEOUT 30)
  if(failed)
    set(listed "")
  endif()
  string(REGEX MATCHALL "[0-9]+[.]" families "${listed}")
  string(REPLACE . "" families "${families}")
  set(${out} ${families} PARENT_SCOPE)
endfunction()
