# The same tests of agreement run on three things: the .cu files compiled as C, nvcc's PTX
# translated to C, and a real GPU. Objects given to a program take the place of the library's.

file(GLOB emulation_sources CONFIGURE_DEPENDS emulation/*.c)

function(add_gpu_test name)
  add_executable(test_${name} ${ARGN})
  target_include_directories(test_${name} PRIVATE emulation)
  target_link_libraries(test_${name} PRIVATE test_support cuda_settings core)
endfunction()

# A .cu file as C, by way of a file that includes it.
function(add_emulated_kernels name source)
  file(CONFIGURE OUTPUT ${name}.c CONTENT "#include \"shim.h\"\n#include \"cuda/${source}\"\n")
  set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/${name}.c PROPERTIES COMPILE_OPTIONS "${ARGN}")
  set(emulated ${emulated} ${CMAKE_CURRENT_BINARY_DIR}/${name}.c PARENT_SCOPE)
endfunction()

add_emulated_kernels(transfer transfer.cu)
foreach(fluid IN LISTS fluids)
  add_emulated_kernels(${fluid} round.cu -DDW_FLUID=${fluid} ${kernel_flags})
  add_emulated_kernels(sweep_${fluid} sweep.cu -DDW_FLUID=${fluid} ${kernel_flags})
  add_emulated_kernels(single_${fluid} sweep.cu -DDW_FLUID=${fluid} ${kernel_flags} ${single_flags})
  add_emulated_kernels(steady_${fluid} steady.cu -DDW_FLUID=${fluid} ${kernel_flags})
  add_emulated_kernels(staged_${fluid} staged.cu -DDW_FLUID=${fluid})
  add_emulated_kernels(coupled_${fluid} coupled.cu -DDW_FLUID=${fluid})
endforeach()
foreach(unit IN LISTS cuda_units)
  add_translated_ptx(translated ${unit} ${unit})
endforeach()

get_target_property(driver_sources src_cuda SOURCES)
list(FILTER driver_sources EXCLUDE REGEX "/loader.c$")
add_gpu_test(emulated agreement.c batches.c faults.c harness.c reservoirs.c together.c
  ${emulated} ${emulation_sources} ${driver_sources})
target_compile_options(test_emulated PRIVATE -O1 -DDW_QUICK_BUILD -fsanitize=address)
target_link_options(test_emulated PRIVATE -fsanitize=address)
foreach(part agreement batches faults harness reservoirs together)
  add_test(NAME gpu_emulated_${part} COMMAND test_emulated ${part}.c)
endforeach()

add_gpu_test(ptx agreement.c reservoirs.c ${translated} ${emulation_sources})
add_test(NAME gpu_ptx COMMAND test_ptx)
set_tests_properties(gpu_emulated_agreement gpu_emulated_batches gpu_ptx PROPERTIES COST 100)

add_gpu_test(device agreement.c batches.c reservoirs.c device.c)
add_test(NAME gpu_device COMMAND test_device)
set_tests_properties(gpu_device PROPERTIES SKIP_RETURN_CODE 77)

add_gpu_test(toolkit toolkit.c)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
target_compile_definitions(test_toolkit PRIVATE DW_PYTHON="${Python3_EXECUTABLE}")
add_dependencies(test_toolkit driftwell)
add_test(NAME gpu_toolkit COMMAND test_toolkit)
