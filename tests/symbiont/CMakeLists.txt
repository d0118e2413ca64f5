vms_add_test_library(symbiont_driver driver/driver.cpp)
target_include_directories(symbiont_driver PUBLIC ..)
target_link_libraries(symbiont_driver PUBLIC jobctl_parts)
add_dependencies(symbiont_driver prtsmb)

vms_add_suite(symbiont_driver)

# Symbionts that do whatever a test tells them to.
foreach(name IN ITEMS puppet probe)
  add_executable(${name}_symbiont legacy/${name}.c)
  target_link_libraries(${name}_symbiont PRIVATE vms)
  set_target_properties(${name}_symbiont PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/suites)
  add_dependencies(symbiont_tests ${name}_symbiont)
endforeach()
