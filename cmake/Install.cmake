# What `cmake --install`, CPack and pip put in place. An installed tree can be moved as a whole.

if(SKBUILD)
  install(TARGETS library LIBRARY DESTINATION driftwell)
  install(TARGETS driftwell DESTINATION ${SKBUILD_SCRIPTS_DIR})
  return()
endif()

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS driftwell)
install(TARGETS library EXPORT driftwell INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE)
install(DIRECTORY cases DESTINATION ${CMAKE_INSTALL_DATADIR}/driftwell
        PATTERN run.sh EXCLUDE PATTERN __pycache__ EXCLUDE)
install(DIRECTORY docs TYPE DOC PATTERN *.py EXCLUDE)
install(FILES README.md LICENSE TYPE DOC)

if(TARGET driftwell-mpi)
  install(TARGETS driftwell-mpi DESTINATION ${CMAKE_INSTALL_LIBDIR}/driftwell)
  file(RELATIVE_PATH modules ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/driftwell)
  set_target_properties(driftwell PROPERTIES INSTALL_RPATH "$ORIGIN/${modules}")
  set_target_properties(driftwell-mpi PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/driftwell)
install(EXPORT driftwell NAMESPACE driftwell:: FILE driftwellConfig.cmake DESTINATION ${package_folder})
write_basic_package_version_file(driftwellConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/driftwellConfigVersion.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/driftwell.pc.in driftwell.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/driftwell.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

# NetCDF-C is loaded on demand, so dpkg-shlibdeps cannot see that it is needed.
execute_process(COMMAND dpkg-query --search ${netcdf_file} OUTPUT_VARIABLE owner ERROR_QUIET)
string(REGEX MATCH "^[^:]+" CPACK_DEBIAN_PACKAGE_DEPENDS "${owner}x")
if(NOT owner)
  unset(CPACK_DEBIAN_PACKAGE_DEPENDS)
endif()
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The driftwell project")
set(CPACK_PACKAGE_DESCRIPTION "Transient two-phase flow in multi-branch wells, for uncertainty ensembles.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
include(CPack)
