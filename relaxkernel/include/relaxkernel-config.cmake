# find_package(relaxkernel CONFIG), with relaxkernel_DIR set to relaxkernel.get_include().
#
#   relaxkernel::relaxkernel   the header, for C, C++ and CUDA
#   relaxkernel::fortran       the Fortran module, if the project enables Fortran and C
#
# For threads, link OpenMP::OpenMP_C to your C target, or find OpenMP first for the Fortran one.

if(NOT TARGET relaxkernel::relaxkernel)
  add_library(relaxkernel::relaxkernel INTERFACE IMPORTED GLOBAL)
  target_include_directories(relaxkernel::relaxkernel INTERFACE "${CMAKE_CURRENT_LIST_DIR}")
  if(UNIX)
    target_link_libraries(relaxkernel::relaxkernel INTERFACE m)
  endif()
endif()

if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET relaxkernel::fortran)
  enable_language(C)
  add_library(relaxkernel_fortran STATIC EXCLUDE_FROM_ALL
    "${CMAKE_CURRENT_LIST_DIR}/fortran/relaxkernel.F90"
    "${CMAKE_CURRENT_LIST_DIR}/fortran/relaxkernel_bridge.c")
  set_target_properties(relaxkernel_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/relaxkernel_modules"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(relaxkernel_fortran
    PUBLIC "${CMAKE_CURRENT_BINARY_DIR}/relaxkernel_modules")
  target_link_libraries(relaxkernel_fortran PRIVATE relaxkernel::relaxkernel)
  if(TARGET OpenMP::OpenMP_C)
    target_link_libraries(relaxkernel_fortran PRIVATE OpenMP::OpenMP_C)
  endif()
  add_library(relaxkernel::fortran ALIAS relaxkernel_fortran)
endif()
