# The GPU back end. Sets `cuda_objects` and `cuda_libraries`, and `has_cuda` if it is built.

set(least_cuda 12.2)

# Sets `out` to the reason why the back end is left out, if it is.
function(find_cuda_obstacle out nvcc)
  if(NOT DRIFTWELL_CUDA)
    set(${out} "DRIFTWELL_CUDA is off" PARENT_SCOPE)
  elseif(NOT nvcc)
    set(${out} "nvcc was not found" PARENT_SCOPE)
  elseif(DRIFTWELL_NATIVE AND NOT gpu_families)
    set(${out} "this machine has no GPU. DRIFTWELL_NATIVE=OFF builds for other machines" PARENT_SCOPE)
  else()
    execute_process(COMMAND ${nvcc} --version OUTPUT_VARIABLE banner ERROR_QUIET)
    if(NOT banner MATCHES "release ([0-9.]+)")
      set(${out} "${nvcc} does not give its version" PARENT_SCOPE)
    elseif(CMAKE_MATCH_1 VERSION_LESS least_cuda)
      set(${out} "${nvcc} is of CUDA ${CMAKE_MATCH_1}, and it takes ${least_cuda} or later" PARENT_SCOPE)
    endif()
  endif()
endfunction()

if(CMAKE_CUDA_COMPILER)
  set(nvcc ${CMAKE_CUDA_COMPILER})
elseif(DEFINED ENV{CUDACXX})
  separate_arguments(nvcc UNIX_COMMAND "$ENV{CUDACXX}")
else()
  find_program(nvcc nvcc PATHS /usr/local/cuda/bin NO_CACHE)
endif()
if(DRIFTWELL_NATIVE)
  find_gpu_families(gpu_families)
endif()
find_cuda_obstacle(cuda_obstacle "${nvcc}")
if(cuda_obstacle)
  message(NOTICE "Building driftwell without its GPU back end: ${cuda_obstacle}")
  return()
endif()
if(NOT DEFINED ENV{CUDACXX})
  set(CMAKE_CUDA_COMPILER ${nvcc})
endif()

set(has_cuda ON)
if(NOT DEFINED CMAKE_CUDA_ARCHITECTURES AND NOT DEFINED ENV{CUDAARCHS})
  set(CMAKE_CUDA_ARCHITECTURES OFF)
endif()
set(CMAKE_CUDA_RUNTIME_LIBRARY None)
enable_language(CUDA)
find_package(CUDAToolkit ${least_cuda} REQUIRED)

# By default one PTX, the one that the tests run, is assembled for each family of GPUs. Code for
# sm_80 also serves sm_86 and sm_89.
set(cuda_ptx_target -arch=compute_75)
if(NOT CMAKE_CUDA_ARCHITECTURES)
  set(cuda_codes sm_75 sm_80 sm_90)
  if(CMAKE_CUDA_COMPILER_VERSION VERSION_GREATER_EQUAL 12.8)
    list(APPEND cuda_codes sm_100 sm_120)
  endif()
  if(DRIFTWELL_NATIVE)
    list(JOIN gpu_families | present)
    list(FILTER cuda_codes INCLUDE REGEX "^sm_(${present})[0-9]$")
  endif()
  string(JOIN , cuda_codes compute_75 ${cuda_codes})
  set(cuda_targets ${cuda_ptx_target} -code=${cuda_codes})
endif()

set(cuda_flags -I${PROJECT_SOURCE_DIR}/kernels --fmad=false -diag-suppress=177,550)
if(DRIFTWELL_WERROR)
  list(APPEND cuda_flags -Werror=all-warnings)
endif()

# The tests take the PTX that the library's own objects are made from, unless that is another.
if(DRIFTWELL_TESTS AND (NOT CMAKE_CUDA_ARCHITECTURES OR CMAKE_CUDA_ARCHITECTURES STREQUAL 75))
  set(kept_ptx ${PROJECT_BINARY_DIR}/ptx)
endif()

# Compiles a file in kernels/cuda with some flags, and adds its name to `cuda_units`.
function(add_cuda_unit name source)
  add_library(cuda_${name} OBJECT kernels/cuda/${source}.cu)
  # The stubs that nvcc writes then need no C++ run-time library.
  target_compile_options(cuda_${name} PRIVATE ${ARGN} ${cuda_flags} ${cuda_targets}
    -Xcompiler=-fno-exceptions,-fno-threadsafe-statics,-fvisibility=hidden)
  if(kept_ptx)
    file(MAKE_DIRECTORY ${kept_ptx}/${name})
    target_compile_options(cuda_${name} PRIVATE --keep --keep-dir=${kept_ptx}/${name})
  endif()
  set(cuda_objects ${cuda_objects} $<TARGET_OBJECTS:cuda_${name}> PARENT_SCOPE)
  set(cuda_units ${cuda_units} ${name} PARENT_SCOPE)
  set(${name}_source ${source} PARENT_SCOPE)
  set(${name}_cuda_flags ${ARGN} PARENT_SCOPE)
endfunction()

add_cuda_unit(transfer transfer)
foreach(fluid IN LISTS fluids)
  foreach(source round sweep steady staged coupled)
    add_cuda_unit(${source}_${fluid} ${source} -DDW_FLUID=${fluid})
  endforeach()
  add_cuda_unit(single_${fluid} sweep -DDW_FLUID=${fluid} ${single_cuda_flags})
endforeach()

add_library(cuda_settings INTERFACE)
target_include_directories(cuda_settings SYSTEM INTERFACE ${CUDAToolkit_INCLUDE_DIRS})
target_compile_definitions(cuda_settings INTERFACE
  DISABLE_CUSOLVER_DEPRECATED DW_TOOLKIT_LIBRARIES="${CUDAToolkit_LIBRARY_DIR}")
target_link_libraries(cuda_settings INTERFACE settings)

# Makes `name`.ptx of a unit, with any more flags. Translates that to C, and adds the C to `out`.
function(add_translated_ptx out name unit)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  set(translator ${PROJECT_SOURCE_DIR}/tests/gpu/ptx_to_c.py)
  if(kept_ptx AND NOT ARGN)
    add_custom_command(OUTPUT ${name}.ptx DEPENDS cuda_${unit} $<TARGET_OBJECTS:cuda_${unit}> VERBATIM
      COMMAND ${CMAKE_COMMAND} -E copy ${kept_ptx}/${unit}/${${unit}_source}.ptx ${name}.ptx)
  else()
    add_custom_command(OUTPUT ${name}.ptx DEPFILE ${name}.d VERBATIM
      COMMAND ${CMAKE_CUDA_COMPILER} ${ARGN} ${${unit}_cuda_flags} ${cuda_flags} ${cuda_ptx_target}
              -ptx -MD -MF ${name}.d ${PROJECT_SOURCE_DIR}/kernels/cuda/${${unit}_source}.cu -o ${name}.ptx)
  endif()
  add_custom_command(OUTPUT ${name}.ptx.c DEPENDS ${name}.ptx ${translator} VERBATIM
    COMMAND Python3::Interpreter ${translator} ${name}.ptx ${name}.ptx.c)
  set_source_files_properties(${name}.ptx.c PROPERTIES COMPILE_OPTIONS "-O0;-w")
  set(${out} ${${out}} ${CMAKE_CURRENT_BINARY_DIR}/${name}.ptx.c PARENT_SCOPE)
endfunction()

# The static runtime opens the driver only when first called.
set(cuda_libraries CUDA::cudart_static ${CMAKE_DL_LIBS})
