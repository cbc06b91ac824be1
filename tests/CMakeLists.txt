find_path(CUNIT_INCLUDE_DIR CUnit/CUnit.h REQUIRED)
find_library(CUNIT_LIBRARY cunit REQUIRED)

file(GLOB support_sources CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support_sources})
target_include_directories(test_support PUBLIC . kernels)
target_include_directories(test_support SYSTEM PUBLIC ${CUNIT_INCLUDE_DIR})
target_compile_definitions(test_support PRIVATE
  DW_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DW_COMMAND="$<TARGET_FILE:driftwell>")
target_link_libraries(test_support PUBLIC settings ${CUNIT_LIBRARY})

# Tests of the library and the command: one program, and one CTest entry for each file.
add_round(eight_lanes water_analytic -DDW_PATH=eight -DDW_LANES=8 -O1 -DDW_QUICK_BUILD)
file(GLOB library_tests CONFIGURE_DEPENDS library/*.c)
if(DRIFTWELL_SANITIZE)
  list(FILTER library_tests EXCLUDE REGEX twins[.]c$)
endif()
add_executable(test_library ${library_tests} fuzz/readers.c $<TARGET_OBJECTS:eight_lanes>)
target_link_libraries(test_library PRIVATE test_support core)
add_dependencies(test_library driftwell)
foreach(source IN LISTS library_tests)
  cmake_path(GET source STEM name)
  add_test(NAME ${name} COMMAND test_library ${name}.c)
endforeach()

# Tests of the kernels: one program for each fluid, and one for a fluid of four components.
# The sanitizers take the fluid with the most code alone. They meet the other shipped fluids in
# the library's tests, and the one of four components nowhere.
file(GLOB kernel_tests CONFIGURE_DEPENDS kernels/*.c)
set(tested_fluids ${fluids} four_components)
if(DRIFTWELL_SANITIZE)
  set(tested_fluids water_co2)
endif()
foreach(fluid IN LISTS tested_fluids)
  add_executable(test_${fluid} ${kernel_tests})
  target_compile_options(test_${fluid} PRIVATE -DDW_FLUID=${fluid} -O1 -DDW_QUICK_BUILD)
  target_link_libraries(test_${fluid} PRIVATE test_support)
  add_test(NAME kernels_${fluid} COMMAND test_${fluid})
endforeach()

if(has_cuda)
  add_subdirectory(gpu)
endif()

file(GLOB campaign_sources CONFIGURE_DEPENDS campaign/*.c)
add_executable(campaign ${campaign_sources} support/lattice.c)
target_include_directories(campaign PRIVATE .)
target_link_libraries(campaign PRIVATE core)
add_test(NAME campaign COMMAND campaign wells 0 40)
file(GLOB_RECURSE hard_wells CONFIGURE_DEPENDS data/hard/*.yaml)
foreach(well IN LISTS hard_wells)
  cmake_path(GET well STEM name)
  add_test(NAME hard_${name} COMMAND campaign file ${well})
  if(well MATCHES "/long/[^/]*$")
    list(APPEND long_wells hard_${name})
  endif()
endforeach()
add_test(NAME campaign_steady COMMAND campaign steady 0 30)
# These take their ensembles: a well that must be blown, and one whose seeds all fail.
add_test(NAME campaign_slow_to_fill COMMAND campaign steady 4255 1 177)
add_test(NAME campaign_lost_seeds COMMAND campaign steady 1132 1 175)
add_test(NAME campaign_closed COMMAND campaign closed 0 10)
add_test(NAME campaign_reservoirs COMMAND campaign reservoirs 0 15)
# On meshes, which a case's file does not hold: a column that swings, and balances that were loose.
add_test(NAME campaign_swinging_column COMMAND campaign reservoirs 215 1 142)
add_test(NAME campaign_linear_balance COMMAND campaign reservoirs 56 1 82)
add_test(NAME campaign_operations COMMAND campaign operations 0 14)
add_test(NAME campaign_convergence COMMAND campaign convergence 14 7)
add_test(NAME campaign_brine COMMAND campaign wells 0 10 1 brine)
add_test(NAME campaign_pumped COMMAND campaign pumped 0 12)
add_test(NAME campaign_superhot COMMAND campaign superhot 0 12)
add_test(NAME campaign_short COMMAND campaign wells 40 5)

add_library(fuzzer_entry OBJECT fuzz/fuzzer.c)
target_link_libraries(fuzzer_entry PRIVATE settings)
if(DRIFTWELL_FUZZ)
  add_executable(fuzzer fuzz/readers.c $<TARGET_OBJECTS:fuzzer_entry>)
  target_link_libraries(fuzzer PRIVATE core)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

# Tests against other programs, in the environment that run.sh makes.
add_test(NAME python COMMAND ${PROJECT_BINARY_DIR}/venv/bin/python -m pytest -q -p no:cacheprovider
                             ${CMAKE_CURRENT_SOURCE_DIR}/python)
set_property(TEST python PROPERTY ENVIRONMENT PYTHONPATH=${PROJECT_SOURCE_DIR}/src/python
  DRIFTWELL_COMMAND=$<TARGET_FILE:driftwell> DRIFTWELL_LIBRARY=$<TARGET_FILE:library>)

# These start first, and are left out under the sanitizers.
set_tests_properties(python campaign campaign_closed campaign_reservoirs campaign_steady
  campaign_swinging_column campaign_linear_balance reservoir_stalls
  campaign_operations campaign_convergence campaign_brine campaign_pumped campaign_superhot
  ${long_wells} critical fitted_well large_ensemble reservoir_physics PROPERTIES LABELS long COST 20)
