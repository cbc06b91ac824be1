# The GPU back end. Sets `cuda_objects` and `cuda_libraries`, and `has_cuda` if it is built.

if(DRIFTWELL_CUDA AND NOT CMAKE_CUDA_COMPILER AND NOT DEFINED ENV{CUDACXX})
  find_program(NVCC nvcc PATHS /usr/local/cuda/bin)
  if(NVCC)
    set(CMAKE_CUDA_COMPILER ${NVCC})
  endif()
endif()

if(NOT DRIFTWELL_CUDA OR NOT (CMAKE_CUDA_COMPILER OR DEFINED ENV{CUDACXX}))
  message(NOTICE "Building driftwell without its GPU back end")
  return()
endif()

set(has_cuda ON)
if(NOT DEFINED CMAKE_CUDA_ARCHITECTURES AND NOT DEFINED ENV{CUDAARCHS})
  set(CMAKE_CUDA_ARCHITECTURES OFF)
endif()
set(CMAKE_CUDA_RUNTIME_LIBRARY None)
enable_language(CUDA)
find_package(CUDAToolkit 12.2 REQUIRED)

# By default one PTX, the one that the tests run, is assembled for each family of GPUs. Code for
# sm_80 also serves sm_86 and sm_89.
set(cuda_ptx_target -arch=compute_75)
if(NOT CMAKE_CUDA_ARCHITECTURES)
  set(cuda_targets ${cuda_ptx_target} -code=compute_75,sm_75,sm_80,sm_90)
  if(CMAKE_CUDA_COMPILER_VERSION VERSION_GREATER_EQUAL 12.8)
    string(APPEND cuda_targets ,sm_100,sm_120)
  endif()
endif()

set(cuda_flags -I${PROJECT_SOURCE_DIR}/kernels --fmad=false -diag-suppress=177,550)
if(DRIFTWELL_WERROR)
  list(APPEND cuda_flags -Werror=all-warnings)
endif()

function(add_cuda_object name source)
  add_library(${name} OBJECT ${source})
  # The stubs that nvcc writes then need no C++ run-time library.
  target_compile_options(${name} PRIVATE ${cuda_flags} ${cuda_targets} ${ARGN}
    -Xcompiler=-fno-exceptions,-fno-threadsafe-statics,-fvisibility=hidden)
  set(cuda_objects ${cuda_objects} $<TARGET_OBJECTS:${name}> PARENT_SCOPE)
endfunction()

add_cuda_object(cuda_transfer kernels/cuda/transfer.cu)
foreach(fluid IN LISTS fluids)
  add_cuda_object(cuda_${fluid} kernels/cuda/round.cu -DDW_FLUID=${fluid})
  add_cuda_object(cuda_steady_${fluid} kernels/cuda/steady.cu -DDW_FLUID=${fluid})
  add_cuda_object(cuda_coupled_${fluid} kernels/cuda/coupled.cu -DDW_FLUID=${fluid})
endforeach()

add_library(cuda_settings INTERFACE)
target_include_directories(cuda_settings SYSTEM INTERFACE ${CUDAToolkit_INCLUDE_DIRS})
target_compile_definitions(cuda_settings INTERFACE
  DISABLE_CUSOLVER_DEPRECATED DW_TOOLKIT_LIBRARIES="${CUDAToolkit_LIBRARY_DIR}")
target_link_libraries(cuda_settings INTERFACE settings)

# Compiles a file in kernels/cuda to PTX, translates that to C, and adds the C to the list `out`.
function(add_translated_ptx out name source)
  find_package(Python3 REQUIRED COMPONENTS Interpreter)
  set(translator ${PROJECT_SOURCE_DIR}/tests/gpu/ptx_to_c.py)
  add_custom_command(OUTPUT ${name}.ptx DEPFILE ${name}.d VERBATIM
    COMMAND ${CMAKE_CUDA_COMPILER} ${cuda_flags} ${cuda_ptx_target} ${ARGN} -ptx -MD -MF ${name}.d
            ${PROJECT_SOURCE_DIR}/kernels/cuda/${source} -o ${name}.ptx)
  add_custom_command(OUTPUT ${name}.ptx.c DEPENDS ${name}.ptx ${translator} VERBATIM
    COMMAND Python3::Interpreter ${translator} ${name}.ptx ${name}.ptx.c)
  set_source_files_properties(${name}.ptx.c PROPERTIES COMPILE_OPTIONS "-O0;-w")
  set(${out} ${${out}} ${CMAKE_CURRENT_BINARY_DIR}/${name}.ptx.c PARENT_SCOPE)
endfunction()

# The static runtime opens the driver only when first called.
set(cuda_libraries CUDA::cudart_static ${CMAKE_DL_LIBS})
