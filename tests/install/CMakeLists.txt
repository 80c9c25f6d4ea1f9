# An outside project. tests/steps/install copies the programs in beside this file.
cmake_minimum_required(VERSION 3.16)
project(consumer C CXX)
# The targets must raise this themselves.
set(CMAKE_CXX_STANDARD 11)

find_package(boxicity 999 QUIET)
if(boxicity_FOUND)
  message(FATAL_ERROR "a request for a later version was accepted")
endif()
find_package(boxicity 0.1 REQUIRED)

foreach(source shifts.c readme.cpp)
  add_executable(shared-${source} ${source})
  target_link_libraries(shared-${source} PRIVATE boxicity::boxicity)
  add_executable(static-${source} ${source})
  target_link_libraries(static-${source} PRIVATE boxicity::static)
endforeach()
