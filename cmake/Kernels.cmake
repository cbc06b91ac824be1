# Compiles the kernels for each fluid and CPU width. Sets `fluids` and `kernel_objects`.

set(fluid_list ${PROJECT_SOURCE_DIR}/kernels/fluids/list.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${fluid_list})
file(STRINGS ${fluid_list} fluid_lines REGEX "^FLUID")

set(scalar_lanes 1)
set(portable_lanes 2)
set(avx2_lanes 4)
set(avx2_flags -mavx2)
set(avx512_lanes 8)
set(avx512_flags -mavx512f -mavx512dq)

# The sanitizers see the same source at any width, and one test gives them eight lanes.
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" OR DRIFTWELL_SANITIZE OR DRIFTWELL_FUZZ)
  set(wide_paths portable)
elseif(DRIFTWELL_NATIVE)
  find_widest_path(wide_paths)
else()
  set(wide_paths portable avx2 avx512)
endif()
set(cpu_paths scalar ${wide_paths})
list(TRANSFORM wide_paths PREPEND DW_HAS_ OUTPUT_VARIABLE path_definitions)
set_source_files_properties(src/cpu/paths.c PROPERTIES COMPILE_DEFINITIONS "${path_definitions}")

# GCC keeps the kernels' small structs in registers only if told that they may be this large.
# Left to itself, it also puts off each long sum to where it is used, and spills all of its terms.
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  set(kernel_flags --param=sra-max-scalarization-size-Ospeed=4096 -fno-tree-loop-distribute-patterns
                   -fno-tree-ter)
endif()

# GCC 12 would otherwise copy vectors in halves, and stall on reading them back.
include(CheckCCompilerFlag)
check_c_compiler_flag(-mmove-max=256 HAS_MOVE_MAX)
if(HAS_MOVE_MAX)
  list(APPEND avx2_flags -mmove-max=256 -mstore-max=256)
  list(APPEND avx512_flags -mmove-max=512 -mstore-max=512 -mtune=icelake-server -mprefer-vector-width=512)
endif()

# Under the sanitizers the kernels keep the checks of the heap, of indexes and of arithmetic. Those
# of the stack would make them five times slower, and the tests of the kernels and the GPU have them.
add_library(kernel_settings INTERFACE)
if(DRIFTWELL_SANITIZE AND CMAKE_C_COMPILER_ID STREQUAL GNU)
  target_compile_options(kernel_settings INTERFACE -O2 --param=asan-stack=0
    -fno-sanitize-address-use-after-scope -fno-sanitize=null,alignment,pointer-overflow,object-size)
endif()

function(add_specialised name source fluid)
  add_library(${name} OBJECT ${source})
  target_link_libraries(${name} PRIVATE settings kernel_settings)
  target_compile_options(${name} PRIVATE -DDW_FLUID=${fluid} ${kernel_flags} ${ARGN})
endfunction()

# Adds to a target what the host does for one fluid.
function(add_fluid_host name fluid)
  file(GLOB sources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/src/model/fluid/*.c ${PROJECT_SOURCE_DIR}/src/member/fluid/*.c)
  target_sources(${name} PRIVATE ${sources})
  target_compile_options(${name} PRIVATE -DDW_FLUID_NAME=${${fluid}_name})
endfunction()

# One fluid's round at one width. sweep.c gives the reason for its flags.
function(add_round name fluid)
  set(cpu ${PROJECT_SOURCE_DIR}/src/cpu/fluid)
  add_specialised(${name} "${cpu}/round.c;${cpu}/sweep.c" ${fluid} ${ARGN})
  if(NOT -DDW_SINGLE IN_LIST ARGN)
    target_sources(${name} PRIVATE ${cpu}/steady.c)
  endif()
  set_source_files_properties(${cpu}/sweep.c PROPERTIES
    COMPILE_OPTIONS "-ffinite-math-only;-fno-signed-zeros")
  # With everything inlined, the sanitized search would take minutes to compile.
  if(DRIFTWELL_SANITIZE)
    set_source_files_properties(${cpu}/steady.c PROPERTIES COMPILE_OPTIONS "-O1;-DDW_QUICK_BUILD")
  endif()
endfunction()

foreach(line IN LISTS fluid_lines)
  string(REGEX MATCH "FLUID\\(([a-z0-9_]+), (\"[^\"]+\")" match "${line}")
  set(fluid ${CMAKE_MATCH_1})
  set(${fluid}_name ${CMAKE_MATCH_2})
  list(APPEND fluids ${fluid})
  foreach(path IN LISTS cpu_paths)
    add_round(${path}_${fluid} ${fluid} -DDW_PATH=${path} -DDW_LANES=${${path}_lanes} ${${path}_flags})
    # As one unit, so that the kernels which its files share are compiled once.
    set_target_properties(${path}_${fluid} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    list(APPEND kernel_objects $<TARGET_OBJECTS:${path}_${fluid}>)
  endforeach()
  foreach(path IN LISTS wide_paths)
    math(EXPR lanes "2 * ${${path}_lanes}")
    add_round(${path}_single_${fluid} ${fluid} -DDW_PATH=${path}_single -DDW_LANES=${lanes}
              ${${path}_flags} ${single_flags})
    list(APPEND kernel_objects $<TARGET_OBJECTS:${path}_single_${fluid}>)
  endforeach()
  add_fluid_host(scalar_${fluid} ${fluid})
  target_sources(scalar_${fluid} PRIVATE src/cpu/fluid/coupled.c)
endforeach()

foreach(path IN LISTS cpu_paths)
  add_library(path_${path} OBJECT src/cpu/path/rounds.c)
  target_link_libraries(path_${path} PRIVATE settings)
  target_compile_definitions(path_${path} PRIVATE DW_PATH=${path} DW_PATH_LANES=${${path}_lanes})
  list(APPEND kernel_objects $<TARGET_OBJECTS:path_${path}>)
endforeach()
