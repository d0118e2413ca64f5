cmake_minimum_required(VERSION 3.25)
project(vmscompat VERSION 0.1.0 LANGUAGES C CXX DESCRIPTION "OpenVMS batch and print queues for unedited programs")

include(cmake/requirements.cmake)

option(VMSCOMPAT_TESTS "Build the tests and benchmarks" ${PROJECT_IS_TOP_LEVEL})
option(VMSCOMPAT_UNITY "Compile each folder as one file, with precompiled headers" ON)
option(VMSCOMPAT_INSTALL "Install the programs, libraries, headers and manual" ${PROJECT_IS_TOP_LEVEL})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_BUILD_RPATH_USE_ORIGIN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)

# A designated initialiser that leaves members at their defaults is meant.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${VMSCOMPAT_TESTS}>:-Werror>)
# Programs and libraries are compiled alike, so that they can share a precompiled header.
add_compile_options(-ffunction-sections -fdata-sections $<$<COMPILE_LANGUAGE:CXX>:-fPIC>)
# GCC otherwise spends a fifth of its time collecting its own garbage.
add_compile_options(-pipe $<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=655360>)
add_link_options(LINKER:--as-needed LINKER:--gc-sections)

if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS)
    add_compile_options(-O2)
  endif()
endif()

# Newer CMakes leave the search to Boost's own configuration file, and warn unless that is asked for.
if(POLICY CMP0167)
  cmake_policy(SET CMP0167 NEW)
endif()
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 2.1 REQUIRED)
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)

add_library(vms_version INTERFACE)
target_compile_definitions(vms_version INTERFACE VMSCOMPAT_VERSION="${PROJECT_VERSION}")

include(cmake/folders.cmake)

add_subdirectory(compat)
add_subdirectory(jobctl)
add_subdirectory(tools)
add_subdirectory(packaging)
if(VMSCOMPAT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
