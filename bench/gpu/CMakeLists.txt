# `roofline_0` has the edge kernel evaluate the nodes, and `roofline_1` has them stored. Each runs
# nvcc's PTX on the tests' emulated runtime, and counts its work.

set(emulation ${PROJECT_SOURCE_DIR}/tests/gpu/emulation)
file(GLOB emulation_sources CONFIGURE_DEPENDS ${emulation}/*.c)
add_custom_target(roofline)

# These are not measured, but must take the place of the library's, which need the real runtime.
foreach(fluid IN LISTS fluids)
  add_translated_ptx(coupled_sources coupled_${fluid} coupled.cu -DDW_FLUID=${fluid})
  add_translated_ptx(coupled_sources steady_${fluid} steady.cu -DDW_FLUID=${fluid})
endforeach()
add_library(roofline_coupled OBJECT ${coupled_sources})
target_include_directories(roofline_coupled PRIVATE ${emulation})
target_link_libraries(roofline_coupled PRIVATE cuda_settings)

foreach(stored 0 1)
  set(sources roofline.c ${emulation_sources} $<TARGET_OBJECTS:roofline_coupled>)
  add_translated_ptx(sources transfer_${stored} transfer.cu)
  foreach(fluid IN LISTS fluids)
    add_translated_ptx(sources ${fluid}_${stored} round.cu -DDW_FLUID=${fluid} -DSTORE_NODES=${stored})
    add_specialised(roofline_${fluid}_${stored} "" ${fluid} -DSTORE_NODES=${stored} -O1)
    add_fluid_host(roofline_${fluid}_${stored} ${fluid})
    list(APPEND sources $<TARGET_OBJECTS:roofline_${fluid}_${stored}>)
  endforeach()
  add_executable(roofline_${stored} ${sources})
  target_include_directories(roofline_${stored} PRIVATE ${emulation})
  target_compile_definitions(roofline_${stored} PRIVATE PTX_COUNTS STORED=${stored}
    DW_CASES_DIR="${PROJECT_SOURCE_DIR}/cases" DW_PTX_DIR="${CMAKE_CURRENT_BINARY_DIR}"
    DW_PTXAS="${CUDAToolkit_BIN_DIR}/ptxas")
  target_link_libraries(roofline_${stored} PRIVATE cuda_settings core)
  add_dependencies(roofline roofline_${stored})
endforeach()
