vms_folder(USES base common wire)
add_dependencies(${target} vms32 vms32_start)
