# `roofline_0` has the edge kernel evaluate the nodes, and `roofline_1` has them stored. Each runs
# nvcc's PTX on the tests' emulated runtime, and counts its work.

set(emulation ${PROJECT_SOURCE_DIR}/tests/gpu/emulation)
file(GLOB emulation_sources CONFIGURE_DEPENDS ${emulation}/*.c)
add_custom_target(roofline)

# Every kernel must take the place of the library's, which need the real runtime.
foreach(unit IN LISTS cuda_units)
  if(NOT unit MATCHES ^round_)
    add_translated_ptx(shared_sources ${unit} ${unit})
  endif()
endforeach()
add_library(roofline_shared OBJECT ${shared_sources})
target_include_directories(roofline_shared PRIVATE ${emulation})
target_compile_definitions(roofline_shared PRIVATE PTX_COUNTS)
target_link_libraries(roofline_shared PRIVATE cuda_settings)

set(forms fused stored)
foreach(stored 0 1)
  list(GET forms ${stored} form)
  set(sources roofline.c ${emulation_sources} $<TARGET_OBJECTS:roofline_shared>)
  foreach(fluid IN LISTS fluids)
    add_translated_ptx(sources ${form}_${fluid} round_${fluid} -DSTORE_NODES=${stored})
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

add_executable(feeding feeding.c ${measuring})
target_link_libraries(feeding PRIVATE cuda_settings core)
add_dependencies(feeding bench)
