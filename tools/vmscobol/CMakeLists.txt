vms_folder(PROGRAM vmscobol USES base driver)
add_dependencies(vmscobol vmscc)

# vmscobol carries the C of support/ as one string. Each file may use those before it.
set(support)
foreach(name program environment packed size_errors functions inspect files read write sort)
  file(READ support/${name}.c text)
  string(APPEND support "${text}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS support/${name}.c)
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/cobol_support.inc CONTENT "R\"support(@support@)support\"\n" @ONLY)
