# The target `settings`: what every part of driftwell is compiled and linked with.

find_package(OpenMP REQUIRED COMPONENTS C)
find_package(Threads REQUIRED)
find_path(YAML_INCLUDE_DIR yaml.h)
find_library(YAML_LIBRARY yaml)
find_path(RANDOM123_INCLUDE_DIR Random123/philox.h)
if(NOT YAML_INCLUDE_DIR OR NOT YAML_LIBRARY OR NOT RANDOM123_INCLUDE_DIR)
  message(FATAL_ERROR "driftwell needs libyaml and Random123. On Debian or Ubuntu, "
                      "cmake/packages.sh installs them.")
endif()

find_path(NETCDF_INCLUDE_DIR netcdf.h)
find_library(NETCDF_LIBRARY netcdf)
if(NOT NETCDF_INCLUDE_DIR OR NOT NETCDF_LIBRARY)
  message(FATAL_ERROR "driftwell needs NetCDF-C. On Debian or Ubuntu, cmake/packages.sh installs it.")
endif()
# It is loaded on demand by its soname, which outlasts its development package and its updates.
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${NETCDF_LIBRARY} OUTPUT_VARIABLE netcdf_header)
file(REAL_PATH ${NETCDF_LIBRARY} netcdf_file)
if(netcdf_header MATCHES "SONAME +([^\n]+)")
  cmake_path(REPLACE_FILENAME netcdf_file ${CMAKE_MATCH_1})
endif()

add_library(settings INTERFACE)
target_include_directories(settings INTERFACE
  ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/kernels)
target_include_directories(settings SYSTEM INTERFACE ${YAML_INCLUDE_DIR} ${RANDOM123_INCLUDE_DIR} ${NETCDF_INCLUDE_DIR})
target_compile_definitions(settings INTERFACE _GNU_SOURCE DW_VERSION="${PROJECT_VERSION}")
# Unfused arithmetic gives the same bits on every path.
target_compile_options(settings INTERFACE
  -Wall -Wextra -Wno-psabi -ffp-contract=off -fno-math-errno -fno-trapping-math
  $<$<BOOL:${DRIFTWELL_WERROR}>:-Werror>)
target_link_libraries(settings INTERFACE ${YAML_LIBRARY} OpenMP::OpenMP_C Threads::Threads m)

find_package(EXPAT QUIET)
find_path(ZIP_INCLUDE_DIR zip.h)
find_library(ZIP_LIBRARY zip)
if(EXPAT_FOUND AND ZIP_INCLUDE_DIR AND ZIP_LIBRARY)
  target_include_directories(settings SYSTEM INTERFACE ${ZIP_INCLUDE_DIR})
  target_link_libraries(settings INTERFACE ${ZIP_LIBRARY} EXPAT::EXPAT)
  set_source_files_properties(src/sheets/package.c PROPERTIES COMPILE_DEFINITIONS DW_WORKBOOKS)
else()
  message(NOTICE "Without libzip and expat, driftwell will not read xlsx workbooks. "
                 "On Debian or Ubuntu, cmake/packages.sh installs them.")
endif()

set(sanitizer_flags -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
if(DRIFTWELL_SANITIZE OR DRIFTWELL_FUZZ)
  target_compile_options(settings INTERFACE ${sanitizer_flags} -O1 -g1)
  target_compile_definitions(settings INTERFACE DW_QUICK_BUILD)
  target_link_options(settings INTERFACE ${sanitizer_flags})
endif()
