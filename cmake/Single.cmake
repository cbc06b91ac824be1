# The kernels in single precision. Sets `single_flags` and `single_cuda_flags` to compile them with.
#
# C has no literal whose type follows its use, and nvcc no switch for that. So these builds read a
# copy of the kernels' headers, in which each decimal literal has the suffix f.

set(single_kernels ${PROJECT_BINARY_DIR}/single)
set(single_flags -DDW_SINGLE -iquote${single_kernels})
set(single_cuda_flags -DDW_SINGLE -I${single_kernels})

set(exponent "e[-+]?[0-9]+")
set(literal "([^A-Za-z0-9_.])([0-9]+\\.[0-9]*(${exponent})?|[0-9]+${exponent})")
file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}/kernels
  ${PROJECT_SOURCE_DIR}/kernels/*.h)
list(FILTER headers EXCLUDE REGEX "^(steady|start|coupled|rock|cuda)/")
foreach(header IN LISTS headers)
  set(source ${PROJECT_SOURCE_DIR}/kernels/${header})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
  file(READ ${source} text)
  string(REGEX REPLACE "${literal}" "\\1\\2f" text "${text}")
  file(GENERATE OUTPUT ${single_kernels}/${header} CONTENT "#line 1 \"${source}\"\n${text}")
endforeach()
