file(GLOB bench_sources CONFIGURE_DEPENDS *.c)
add_library(bench OBJECT ${bench_sources})
target_compile_definitions(bench PRIVATE
  DW_CASES_DIR="${PROJECT_SOURCE_DIR}/cases" DW_COMMAND="$<TARGET_FILE:driftwell>")
target_link_libraries(bench PRIVATE settings)
set(measuring "$<FILTER:$<TARGET_OBJECTS:bench>,INCLUDE,/measure[.]>")

# The programs here replace some functions of a fluid's unit in the library. The first definition wins.
add_link_options(LINKER:--allow-multiple-definition)

add_executable(benchmark EXCLUDE_FROM_ALL $<TARGET_OBJECTS:bench>)
target_link_libraries(benchmark PRIVATE core)
add_dependencies(benchmark driftwell)

# The benchmark times the command. Its own scalar path, linked ahead of the library's, counts.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  foreach(fluid IN LISTS fluids)
    add_round(counted_${fluid} ${fluid} -DDW_PATH=scalar -S -mno-red-zone -fno-tree-vectorize)
    set_target_properties(counted_${fluid} PROPERTIES EXCLUDE_FROM_ALL ON EXPORT_COMPILE_COMMANDS OFF)
    foreach(part round sweep steady)
      set(assembly "$<FILTER:$<TARGET_OBJECTS:counted_${fluid}>,INCLUDE,/${part}[.]>")
      add_custom_command(OUTPUT ${part}_${fluid}.o VERBATIM DEPENDS counted_${fluid} ${assembly} count.sed
        COMMAND sed -f ${CMAKE_CURRENT_SOURCE_DIR}/count.sed ${assembly} > ${part}_${fluid}.s
        COMMAND ${CMAKE_C_COMPILER} -c ${part}_${fluid}.s)
      target_sources(benchmark PRIVATE ${part}_${fluid}.o)
    endforeach()
  endforeach()
endif()

add_executable(serial EXCLUDE_FROM_ALL serial/serial.c ${measuring})
target_link_libraries(serial PRIVATE core)
add_dependencies(serial bench)
foreach(name GOMP_parallel pthread_mutex_lock pthread_mutex_unlock result_add_member file_write_at)
  target_link_options(serial PRIVATE LINKER:--wrap=${name})
endforeach()

if(has_cuda)
  add_subdirectory(gpu EXCLUDE_FROM_ALL)
endif()
