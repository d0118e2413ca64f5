# Each source folder is one target, which names the folders that it may use. tests/layers checks the includes against
# that. A folder is named as its headers are included: `base/files`, `queues/model`, `dcl/language`.

# Sets VARIABLE to the targets of the folders that follow. `base` stands for all the folders under it.
function(vms_targets_of variable)
  set(folders ${ARGN})
  if("base" IN_LIST folders)
    file(GLOB under_base RELATIVE ${PROJECT_SOURCE_DIR}/compat/lib ${PROJECT_SOURCE_DIR}/compat/lib/base/*)
    list(REMOVE_ITEM folders base)
    list(APPEND folders ${under_base})
  endif()
  list(TRANSFORM folders REPLACE / _)
  list(TRANSFORM folders PREPEND vms_)
  set(${variable} ${folders} PARENT_SCOPE)
endfunction()

# Most folders spend their time in system calls, and -O1 compiles them in a fifth less time. At that level GCC takes
# the contents of many a std::optional for uninitialised.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Debug" AND NOT CMAKE_CXX_FLAGS MATCHES "-O[0gs]|-fsanitize")
  set(vms_light_optimisation -O1 $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
endif()

# Makes a target whose only product is a precompiled header, for others with the same options to share.
function(vms_add_precompiled_header target header)
  file(CONFIGURE OUTPUT nothing.cpp CONTENT "")
  add_library(${target} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/nothing.cpp)
  target_link_libraries(${target} PRIVATE fmt::fmt)
  target_precompile_headers(${target} PRIVATE ${header})
endfunction()

# Most of the compiler's time goes into headers and templates, so a folder's files are compiled as one, on top of a
# precompiled header. Their private names must therefore differ.
function(vms_compile_quickly target headers_target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${VMSCOMPAT_UNITY} UNITY_BUILD_BATCH_SIZE 0
                        UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
  if(VMSCOMPAT_UNITY)
    target_precompile_headers(${target} REUSE_FROM ${headers_target})
    # GCC takes each of the files for a header, in which a class may not have members of private types.
    target_compile_options(${target} PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
  endif()
endfunction()

# Makes the target for the current folder: a static library, unless one of the first three options says otherwise.
#   PROGRAM name   an executable
#   OBJECTS        what nothing of ours calls, and so goes whole into a shared library
#   PER_MODEL      objects that are compiled for each data model, as TARGET_32 and TARGET_64
#   HOT            its own loops decide how fast something is, so it is fully optimised
#   USES           the folders whose headers it may include
#   LINKS          other libraries
#   SOURCES        generated sources
# Sets `target` to its name.
function(vms_folder)
  cmake_parse_arguments(PARSE_ARGV 0 arg "OBJECTS;PER_MODEL;HOT" PROGRAM "USES;LINKS;SOURCES")
  file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
  string(REGEX MATCH "^(compat/lib|jobctl|tools)/(.*)" path ${path})
  set(root ${PROJECT_SOURCE_DIR}/${CMAKE_MATCH_1})
  vms_targets_of(target ${CMAKE_MATCH_2})
  vms_targets_of(used ${arg_USES})
  list(JOIN arg_USES " " names)
  set_property(GLOBAL APPEND_STRING PROPERTY VMS_LAYERS "${path}: ${names}\n")

  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  list(APPEND sources ${arg_SOURCES})
  set(compiled ${target})
  set(scope PUBLIC)
  if(arg_PROGRAM)
    set(target ${arg_PROGRAM})
    set(compiled ${target})
    set(scope PRIVATE)
    add_executable(${target} ${sources})
    list(APPEND arg_LINKS vms_version)
  elseif(arg_OBJECTS)
    add_library(${target} OBJECT ${sources})
  elseif(sources AND NOT arg_PER_MODEL)
    add_library(${target} STATIC ${sources})
    set_property(GLOBAL APPEND PROPERTY VMS_ARCHIVES ${target})
  else()
    add_library(${target} INTERFACE)
    target_link_libraries(${target} INTERFACE ${used} ${arg_LINKS})
    set(compiled)
  endif()
  if(arg_PER_MODEL)
    foreach(bits 32 64)
      add_library(${target}_${bits} OBJECT ${sources})
      target_compile_definitions(${target}_${bits} PRIVATE VMS_POINTER_BITS=${bits})
      list(APPEND compiled ${target}_${bits})
    endforeach()
  endif()

  foreach(each IN LISTS compiled)
    target_include_directories(${each} ${scope} ${root})
    target_link_libraries(${each} ${scope} ${used} ${arg_LINKS} vms_defaults)
    if(arg_HOT OR NOT TARGET vms_light_headers)
      vms_compile_quickly(${each} vms_headers)
    else()
      vms_compile_quickly(${each} vms_light_headers)
    endif()
    if(NOT arg_HOT)
      target_compile_options(${each} PRIVATE ${vms_light_optimisation})
    endif()
  endforeach()
  set(target ${target} PARENT_SCOPE)
endfunction()

# Adds every folder under the given one that has a CMakeLists.txt.
function(vms_add_folders root)
  file(GLOB_RECURSE lists CONFIGURE_DEPENDS ${root}/*/CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()
