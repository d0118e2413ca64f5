vms_folder(LINKS CLI11::CLI11)
