vms_add_suite()
add_dependencies(docs_tests compatibility_page)
