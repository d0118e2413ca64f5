# The parts find each other by relative paths, so the layout under the prefix is fixed and the whole can be moved.

# CMake would make room for the installed run path with empty entries, and those load libraries from the current
# directory. So the build tree's path is written at the same length, and changed here.
set(build_run_path $ORIGIN/.././/lib)
set_target_properties(${programs} PROPERTIES INSTALL_RPATH ${build_run_path} BUILD_WITH_INSTALL_RPATH ON)
install(TARGETS ${programs} EXPORT vmscompat RUNTIME DESTINATION libexec/vmscompat)
foreach(program IN LISTS programs)
  install(CODE "file(RPATH_CHANGE FILE \"\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}/libexec/vmscompat/${program}\"
                     OLD_RPATH [[${build_run_path}]] NEW_RPATH [[$ORIGIN/../../lib]])")
endforeach()
install(TARGETS vms vms_starlet EXPORT vmscompat LIBRARY DESTINATION lib)
install(TARGETS vms32 vms32_start LIBRARY DESTINATION lib ARCHIVE DESTINATION lib)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/compat/starlet/ DESTINATION include/vmscompat
        FILES_MATCHING PATTERN *.h PATTERN tables EXCLUDE PATTERN generator EXCLUDE)

function(vms_install_link name target destination)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/links)
  file(CREATE_LINK ${target} ${CMAKE_CURRENT_BINARY_DIR}/links/${name} SYMBOLIC)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/links/${name} DESTINATION ${destination})
endfunction()

vms_install_link(PRTSMB.EXE prtsmb libexec/vmscompat)
foreach(program IN LISTS programs)
  if(NOT program IN_LIST private_programs)
    vms_install_link(${program} ../libexec/vmscompat/${program} bin)
  endif()
endforeach()

include(CMakePackageConfigHelpers)
write_basic_package_version_file(vmscompat-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT vmscompat NAMESPACE vmscompat:: FILE vmscompat-config.cmake DESTINATION lib/cmake/vmscompat)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/vmscompat-config-version.cmake DESTINATION lib/cmake/vmscompat)
configure_file(vmscompat.pc.in vmscompat.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/vmscompat.pc DESTINATION lib/pkgconfig)

install(FILES jobctl.cfg DESTINATION share/vmscompat)
install(SCRIPT install_service.cmake)

install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CONTRIBUTING.md DESTINATION share/doc/vmscompat)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/samples DESTINATION share/doc/vmscompat
        PATTERN man EXCLUDE
        PATTERN *.sh PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
file(GLOB pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/man/*.[1-8])
foreach(page IN LISTS pages)
  string(REGEX MATCH ".$" section ${page})
  install(FILES ${page} DESTINATION share/man/man${section})
endforeach()
