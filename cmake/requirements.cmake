# Refuses a system that is too old at once, and not with an error in the middle of the build. See docs/install.md.

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  message(FATAL_ERROR "vmscompat needs Linux on x86-64")
endif()

if((CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 11) OR
   (CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 14))
  message(FATAL_ERROR "vmscompat needs GCC 11 or Clang 14, or later. "
                      "${CMAKE_CXX_COMPILER} is version ${CMAKE_CXX_COMPILER_VERSION}.")
endif()

# The compiler is asked, since it may build for another C library than this machine runs on.
separate_arguments(arguments UNIX_COMMAND "${CMAKE_CXX_COMPILER_ARG1} ${CMAKE_CXX_FLAGS}")
execute_process(COMMAND ${CMAKE_CXX_COMPILER} ${arguments} -E -dM -include features.h -x c++ /dev/null
                OUTPUT_VARIABLE macros ERROR_QUIET)
if(NOT macros MATCHES "__GLIBC_MINOR__ ([0-9]+)")
  message(FATAL_ERROR "vmscompat needs glibc 2.35 or later. ${CMAKE_CXX_COMPILER} has another C library.")
elseif(CMAKE_MATCH_1 LESS 35)
  message(FATAL_ERROR "vmscompat needs glibc 2.35 or later. This is glibc 2.${CMAKE_MATCH_1}.")
endif()
