cmake_minimum_required(VERSION 3.18)
project(relaxkernel_examples C)

include(CheckLanguage)
foreach(language Fortran CUDA)
  check_language(${language})
  if(CMAKE_${language}_COMPILER)
    enable_language(${language})
  endif()
endforeach()

find_package(OpenMP COMPONENTS C)
find_package(relaxkernel CONFIG REQUIRED)

add_executable(host_c host.c)
target_link_libraries(host_c relaxkernel::relaxkernel $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_C>)

if(CMAKE_Fortran_COMPILER)
  add_executable(host_fortran host.f90)
  target_link_libraries(host_fortran relaxkernel::fortran)
endif()

if(CMAKE_CUDA_COMPILER)
  add_executable(host_cuda host.cu)
  target_link_libraries(host_cuda relaxkernel::relaxkernel)
  add_executable(lit_host_cuda lit_host.cu)
  target_link_libraries(lit_host_cuda relaxkernel::relaxkernel)
endif()
